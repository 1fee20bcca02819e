package org.ttestudio.devices.deployment;

import org.ttestudio.engine.devices.Hop;

/**
 * The frames that have one address and one tag: those of a flow, on one route, with one priority.
 */
public record TaggedStream(String flow, String address, int vlan, int priority) {
  public static TaggedStream of(Deployment deployment, Hop hop) {
    return new TaggedStream(
        deployment.flow(hop).name(), deployment.address(hop), deployment.vlan(hop), hop.priority());
  }

  public static TaggedStream of(Acceptance window) {
    return new TaggedStream(window.flow(), window.address(), window.vlan(), window.priority());
  }
}

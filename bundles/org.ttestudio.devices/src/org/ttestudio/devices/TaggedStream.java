package org.ttestudio.devices;

import org.ttestudio.engine.devices.Hop;

/**
 * The frames that have one address and one tag: those of a flow, on one route, with one priority.
 */
record TaggedStream(String flow, String address, int vlan, int priority) {
  static TaggedStream of(Deployment deployment, Hop hop) {
    return new TaggedStream(
        deployment.flow(hop).name(), deployment.address(hop), deployment.vlan(hop), hop.priority());
  }

  static TaggedStream of(Acceptance window) {
    return new TaggedStream(window.flow(), window.address(), window.vlan(), window.priority());
  }
}

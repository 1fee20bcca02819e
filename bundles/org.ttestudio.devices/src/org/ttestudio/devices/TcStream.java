package org.ttestudio.devices;

import org.ttestudio.engine.devices.Hop;

/** The frames that one tc filter picks out: those of a flow, on one route, with one priority. */
record TcStream(String flow, String address, int vlan, int priority) {
  static TcStream of(Deployment deployment, Hop hop) {
    return new TcStream(
        deployment.flow(hop).name(), deployment.address(hop), deployment.vlan(hop), hop.priority());
  }

  static TcStream of(Acceptance window) {
    return new TcStream(window.flow(), window.address(), window.vlan(), window.priority());
  }

  /** The filter's protocol, kind and keys. */
  String match() {
    return TcScript.inVlan(vlan) + " vlan_prio " + priority + " dst_mac " + address;
  }
}

package org.ttestudio.replay;

/** What a device can read from a frame's header. A frame without a VLAN tag has priority 0. */
record Tag(String address, int vlan, int priority) {
  static final int UNTAGGED = 0;
  static final int PRIORITIES = 8;

  /** What forwarding tables and receivers tell frames apart by. */
  record Stream(String address, int vlan) {}

  Stream stream() {
    return new Stream(address, vlan);
  }

  Tag inVlan(int other) {
    return new Tag(address, other, other == UNTAGGED ? 0 : priority);
  }
}

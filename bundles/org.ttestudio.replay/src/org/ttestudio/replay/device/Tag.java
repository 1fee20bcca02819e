package org.ttestudio.replay.device;

/** What a device can read from a frame's header. A frame without a VLAN tag has priority 0. */
public record Tag(String address, int vlan, int priority) {
  public static final int UNTAGGED = 0;
  public static final int PRIORITIES = 8;
  public static final String BROADCAST = "ff:ff:ff:ff:ff:ff";

  /** What forwarding tables and receivers tell frames apart by. */
  public record Stream(String address, int vlan) {}

  public Stream stream() {
    return new Stream(address, vlan);
  }

  public Tag inVlan(int other) {
    return new Tag(address, other, other == UNTAGGED ? 0 : priority);
  }
}

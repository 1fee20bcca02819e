package org.ttestudio.replay.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ttestudio.replay.device.Tag;

/** A network interface of Linux, as it is after boot until a script changes it. */
final class LinuxPort {

  /** An interface for the applications of one VLAN on the port. */
  static final class VlanInterface {
    final int vlan;

    /** The priority that a frame's tag gets, by its rank; else 0. */
    final Map<Integer, Integer> priorities = new HashMap<>();

    final Set<String> groups = new HashSet<>();
    boolean isUp;

    VlanInterface(int vlan) {
      this.vlan = vlan;
    }
  }

  private final long epoch;

  boolean isUp;
  int mtu = 1500;
  final Map<Integer, VlanInterface> interfaces = new HashMap<>();

  boolean takesFilters;
  TcFilters ingress;
  TcFilters egress;
  Qdiscs qdiscs;

  boolean isBridged;

  /** The VLAN of frames without a tag. */
  int defaultVlan = Tag.UNTAGGED;

  /** The bridge's VLANs on this port, and whether each is sent with a tag. */
  final Map<Integer, Boolean> vlans = new HashMap<>();

  /** Of flood, mcast_flood, bcast_flood and learning. */
  final Set<String> switchedOff = new HashSet<>();

  LinuxPort(long epoch) {
    this.epoch = epoch;
    qdiscs = new Qdiscs(epoch);
    ingress = new TcFilters(true, epoch);
    egress = new TcFilters(false, epoch);
  }

  /** Takes the filters and the qdiscs away. */
  void release() {
    takesFilters = false;
    ingress = new TcFilters(true, epoch);
    egress = new TcFilters(false, epoch);
    qdiscs = new Qdiscs(epoch);
  }
}

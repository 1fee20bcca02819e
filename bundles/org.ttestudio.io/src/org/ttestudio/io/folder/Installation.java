package org.ttestudio.io.folder;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * The names and numbers by which devices know the parts of a problem.
 *
 * @param ports for each node, its ports in the order of their links
 * @param models for each node, how it wants to be configured
 * @param flowVlans by flow, the VLAN ids that senders are fixed to
 * @param baseTimeNanos where all gate lists start, if they have to; it is time 0 of the schedule
 * @param specHash the SHA-256 of the spec's text, with LF for line ends
 */
public record Installation(
    List<List<Installation.Port>> ports,
    List<String> nodeAddresses,
    List<Model> models,
    List<String> flowAddresses,
    Map<Integer, Integer> flowVlans,
    OptionalLong baseTimeNanos,
    int firstVlan,
    int lastVlan,
    String specHash) {
  /** Stands for the missing direction of a one-way cable. */
  public static final int NO_LINK = -1;

  /** One end of a cable, with the links that leave and enter by it. */
  public record Port(String name, int number, int neighbour, int outLink, int inLink) {}

  /**
   * What differs between makes of device.
   *
   * @param bridge the name of its bridge in YANG, and {@code component} that of the bridge's
   *     component
   * @param draftYang whether it has the gates of the draft of 802.1Qcw, which hang on the interface
   * @param offload whether its hardware is to run the gates that Linux is given
   */
  public record Model(String bridge, String component, boolean draftYang, boolean offload) {
    public static final Model DEFAULT = new Model("bridge", "relay", false, false);
  }

  /** The port of a node that leads to its neighbour. */
  public Port port(int node, int neighbour) {
    return ports.get(node).stream()
        .filter(port -> port.neighbour() == neighbour)
        .findFirst()
        .orElseThrow();
  }
}

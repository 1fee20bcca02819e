package org.ttestudio.io.folder;

import java.util.List;

/**
 * The names and numbers by which devices know the parts of a problem.
 *
 * @param ports for each node, its ports in the order of their numbers, which count from 1
 * @param specHash the SHA-256 of the spec's text, with LF for line ends
 */
public record Installation(
    List<List<Installation.Port>> ports,
    List<String> nodeAddresses,
    List<String> flowAddresses,
    int firstVlan,
    int lastVlan,
    String specHash) {
  /** Stands for the missing direction of a one-way cable. */
  public static final int NO_LINK = -1;

  /** One end of a cable, with the links that leave and enter by it. */
  public record Port(String name, int neighbour, int outLink, int inLink) {}

  /** The port of a node that leads to its neighbour. */
  public Port port(int node, int neighbour) {
    return ports.get(node).stream()
        .filter(port -> port.neighbour() == neighbour)
        .findFirst()
        .orElseThrow();
  }
}

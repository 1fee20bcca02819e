package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/** The network's graph in flat arrays. A dead link keeps its index, but no node lists it. */
public final class Topology {
  /** The relay index of a node that does not forward. */
  static final int NO_RELAY = -1;

  /** The trunk index of a link with an end system at one end. */
  static final int NO_TRUNK = -1;

  private final int[] tails;
  private final int[] heads;
  private final int[][] ports;
  private final int[][] outgoing;
  private final int[][] incoming;
  private final int[][] towardsRelays;
  private final int[][] fromRelays;
  private final int[] relayIndex;
  private final int relays;
  private final int[] trunkIndex;
  private final int trunks;
  private final boolean mayCutThrough;

  public Topology(Problem problem) {
    int nodes = problem.nodes().size();
    tails = problem.links().stream().mapToInt(Link::from).toArray();
    heads = problem.links().stream().mapToInt(Link::to).toArray();
    ports = linksByNode(tails, nodes);
    outgoing = ports.clone();
    incoming = linksByNode(heads, nodes);
    if (problem.failed().isPresent()) {
      IntPredicate alive = link -> !problem.failed().get().carries(problem.links().get(link));
      for (int node = 0; node < nodes; node++) {
        outgoing[node] = Arrays.stream(outgoing[node]).filter(alive).toArray();
        incoming[node] = Arrays.stream(incoming[node]).filter(alive).toArray();
      }
    }
    relayIndex = new int[nodes];
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      relayIndex[node] = problem.nodes().get(node).forwards() ? count++ : NO_RELAY;
    }
    relays = count;
    trunkIndex = new int[heads.length];
    count = 0;
    for (int link = 0; link < heads.length; link++) {
      trunkIndex[link] = forwards(tails[link]) && forwards(heads[link]) ? count++ : NO_TRUNK;
    }
    trunks = count;
    mayCutThrough = problem.nodes().stream().anyMatch(node -> node.cutThroughBytes() > 0);
    towardsRelays = new int[nodes][];
    Arrays.setAll(
        towardsRelays,
        node -> Arrays.stream(outgoing[node]).filter(link -> forwards(heads[link])).toArray());
    fromRelays = new int[nodes][];
    Arrays.setAll(
        fromRelays,
        node -> Arrays.stream(incoming[node]).filter(link -> forwards(tails[link])).toArray());
  }

  private static int[][] linksByNode(int[] ends, int nodes) {
    int[] degree = new int[nodes];
    for (int end : ends) {
      degree[end]++;
    }
    int[][] links = new int[nodes][];
    Arrays.setAll(links, node -> new int[degree[node]]);
    for (int link = ends.length - 1; link >= 0; link--) {
      links[ends[link]][--degree[ends[link]]] = link;
    }
    return links;
  }

  public int nodes() {
    return outgoing.length;
  }

  public int links() {
    return heads.length;
  }

  public int tail(int link) {
    return tails[link];
  }

  public int head(int link) {
    return heads[link];
  }

  public Part cable(int link) {
    return new Part(Math.min(tails[link], heads[link]), Math.max(tails[link], heads[link]));
  }

  public int[] outgoing(int node) {
    return outgoing[node];
  }

  /** The outgoing links with the dead ones, for which a device still queues copies. */
  public int[] ports(int node) {
    return ports[node];
  }

  public int[] incoming(int node) {
    return incoming[node];
  }

  public boolean forwards(int node) {
    return relayIndex[node] != NO_RELAY;
  }

  /** The outgoing links that end at a switch. */
  int[] towardsRelays(int node) {
    return towardsRelays[node];
  }

  /** The incoming links that start at a switch. */
  int[] fromRelays(int node) {
    return fromRelays[node];
  }

  /** Numbers the switches alone, which keeps distance tables small. */
  int relayIndex(int node) {
    return relayIndex[node];
  }

  int relays() {
    return relays;
  }

  /** Numbers the links between switches alone. */
  int trunkIndex(int link) {
    return trunkIndex[link];
  }

  int trunks() {
    return trunks;
  }

  boolean mayCutThrough() {
    return mayCutThrough;
  }

  /** For an end system that is reached from one switch only, that link; else -1. */
  int onlyLinkTo(int node) {
    return !forwards(node) && incoming[node].length == 1 && forwards(tails[incoming[node][0]])
        ? incoming[node][0]
        : -1;
  }

  /** The hop that brings a frame to where this one starts: -1 at the source. */
  public int feeder(SchedulePath path, int hop) {
    int feeder = hop - 1;
    while (feeder >= 0 && head(path.link(feeder)) != tail(path.link(hop))) {
      feeder--;
    }
    return feeder;
  }
}

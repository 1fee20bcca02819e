package org.ttestudio.replay;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** Follows the packets of one flow through a replay. */
final class Ledger {
  final int index;
  final int packets;

  private final Flow flow;
  private final int fragments;
  private final long slotNanos;

  /** A bit for each frame and destination. */
  private final BitSet arrived = new BitSet();

  private final long[] handover;

  /**
   * For each frame, the sum of its starts on all links: it changes if the frame leaves anywhere at
   * another time.
   */
  private final long[] trace;

  private long lastArrival;

  private final long firstRelease;

  /** Takes the release that the source is told, which counts as far as the spec allows it. */
  Ledger(Problem problem, int index, int hypercycles, long toldRelease) {
    this.index = index;
    flow = problem.flows().get(index);
    fragments = problem.fragments(flow);
    slotNanos = problem.slotNanos();
    packets = hypercycles * (int) flow.packetsIn(problem.hypercycle());
    firstRelease =
        Math.max(flow.release(), Math.min(flow.latestRelease(), toldRelease / slotNanos));
    handover = new long[packets];
    trace = new long[packets * fragments];
  }

  int source() {
    return flow.source();
  }

  long release(long packet) {
    return (firstRelease + flow.releaseOf(packet)) * slotNanos;
  }

  void sent(Frame frame, long time) {
    trace[position(frame)] += time;
  }

  /** Returns what is wrong with the arrival, if anything. */
  Optional<String> received(Frame frame, int node, Setup.Receive entry, long time) {
    if (!flow.destinations().contains(node)) {
      return Optional.of("is received by the wrong node");
    }
    int copy = position(frame) * flow.destinations().size() + flow.destinations().indexOf(node);
    long due = entry.handover(frame.packet());
    if (!entry.flow().equals(flow.name()) || entry.fragments() != fragments) {
      return Optional.of(
          "is taken for one of " + entry.fragments() + " fragments of " + entry.flow());
    }
    if (arrived.get(copy)) {
      return Optional.of("arrives twice");
    }
    arrived.set(copy);
    int packet = (int) frame.packet();
    handover[packet] = Math.max(handover[packet], Math.max(due, time));
    lastArrival = Math.max(lastArrival, time - release(packet));
    if (time > due) {
      return Optional.of("arrives " + (time - due) + " ns after its handover is due");
    }
    return due - release(packet) > flow.deadline() * slotNanos || due < release(packet)
        ? Optional.of("is handed over outside its deadline")
        : Optional.empty();
  }

  /** The first packet with a frame that arrived in both replays, but not in the same windows. */
  OptionalInt firstMoved(Ledger other) {
    return arrived.stream()
        .filter(other.arrived::get)
        .map(copy -> copy / flow.destinations().size())
        .filter(frame -> trace[frame] != other.trace[frame])
        .map(frame -> frame / fragments)
        .findFirst();
  }

  Report.FlowResult result() {
    int copies = fragments * flow.destinations().size();
    var latencies =
        IntStream.range(0, packets)
            .filter(packet -> arrived.nextClearBit(packet * copies) >= (packet + 1) * copies)
            .mapToLong(packet -> handover[packet] - release(packet))
            .summaryStatistics();
    boolean any = latencies.getCount() > 0;
    return new Report.FlowResult(
        index,
        packets,
        packets - latencies.getCount(),
        lastArrival,
        any ? latencies.getMax() : 0,
        any ? latencies.getMax() - latencies.getMin() : 0);
  }

  private int position(Frame frame) {
    return (int) frame.packet() * fragments + frame.fragment();
  }
}

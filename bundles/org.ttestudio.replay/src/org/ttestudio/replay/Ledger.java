package org.ttestudio.replay;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** Follows the packets of one flow through a pass. */
final class Ledger {
  final int index;
  final Flow flow;
  final int packets;
  final int fragments;

  private final long slotNanos;
  private final long firstRelease;

  /** A bit for each frame and destination. */
  private final BitSet arrived = new BitSet();

  /** A bit for each frame that need not arrive. */
  private final BitSet excused = new BitSet();

  private final long[] handover;
  private long lastArrival;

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
  }

  long release(long packet) {
    return (firstRelease + flow.releaseOf(packet)) * slotNanos;
  }

  /** Its place among the flow's frames. */
  int position(Frame frame) {
    return (int) frame.packet() * fragments + frame.fragment();
  }

  void excuse(Frame frame) {
    excused.set(position(frame));
  }

  /** Returns what is wrong with the arrival, if anything. */
  Optional<String> received(Frame frame, int node, Setup.Receive entry, long time) {
    int destination = flow.destinations().indexOf(node);
    if (destination < 0) {
      return Optional.of("is received by the wrong node");
    }
    if (!entry.flow().equals(flow.name()) || entry.fragments() != fragments) {
      return Optional.of(
          "is taken for one of " + entry.fragments() + " fragments of " + entry.flow());
    }
    int copy = position(frame) * flow.destinations().size() + destination;
    if (arrived.get(copy)) {
      return Optional.of("arrives twice");
    }
    arrived.set(copy);
    int packet = (int) frame.packet();
    long due = entry.handover(packet);
    handover[packet] = Math.max(handover[packet], Math.max(due, time));
    lastArrival = Math.max(lastArrival, time - release(packet));
    if (time > due) {
      return Optional.of("arrives " + (time - due) + " ns after its handover is due");
    }
    long taken = entry.identify(position(frame), time);
    if (taken != position(frame)) {
      return Optional.of(
          "is taken for "
              + (Math.floorDiv(taken, fragments) == packet
                  ? "another of its fragments"
                  : "an earlier packet")
              + ", since nothing on the wire tells them apart");
    }
    return due - release(packet) > flow.deadline() * slotNanos || due < release(packet)
        ? Optional.of("is handed over outside its deadline")
        : Optional.empty();
  }

  /** The first packet that lacks a frame without an excuse. */
  OptionalInt firstLost() {
    int destinations = flow.destinations().size();
    for (int copy = arrived.nextClearBit(0);
        copy < packets * fragments * destinations;
        copy = arrived.nextClearBit(copy + 1)) {
      if (!excused.get(copy / destinations)) {
        return OptionalInt.of(copy / destinations / fragments);
      }
    }
    return OptionalInt.empty();
  }

  Report.FlowResult result() {
    int copies = fragments * flow.destinations().size();
    var latencies =
        IntStream.range(0, packets)
            .filter(
                packet ->
                    arrived.get(packet * copies, (packet + 1) * copies).cardinality() == copies)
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
}

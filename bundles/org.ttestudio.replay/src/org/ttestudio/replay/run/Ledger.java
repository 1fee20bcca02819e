package org.ttestudio.replay.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.device.Setup;

/** Follows the packets of one flow through a pass. */
public final class Ledger {
  public final int index;
  final Flow flow;
  public final int packets;
  public final int fragments;

  private final long slotNanos;
  private final long firstRelease;

  /** A bit for each frame and destination. */
  private final BitSet arrived = new BitSet();

  /** The same, where any copy of a frame counts. */
  private final BitSet kept = new BitSet();

  private final Map<Integer, Duplicates> duplicates = new HashMap<>();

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

  public long release(long packet) {
    return (firstRelease + flow.releaseOf(packet)) * slotNanos;
  }

  /** By then all its packets are past their deadlines. */
  long end() {
    return release(packets) + flow.deadline() * slotNanos;
  }

  int positions() {
    return packets * fragments * flow.copies();
  }

  /** Its place among the flow's frames. */
  int position(Frame frame) {
    return number(frame) * flow.copies() + frame.copy();
  }

  /** What the fragments of one copy of a packet have in common, given the position of one. */
  int packetCopy(int position) {
    return position / flow.copies() / fragments * flow.copies() + position % flow.copies();
  }

  /** What the copies of a frame have in common. */
  int number(Frame frame) {
    return (int) frame.packet() * fragments + frame.fragment();
  }

  public void excuse(Frame frame) {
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
    int bit = position(frame) * flow.destinations().size() + destination;
    if (arrived.get(bit)) {
      return Optional.of("arrives twice");
    }
    arrived.set(bit);
    kept.set(number(frame) * flow.destinations().size() + destination);
    int packet = (int) frame.packet();
    long due = entry.handover(packet);
    handover[packet] = Math.max(handover[packet], Math.max(due, time));
    lastArrival = Math.max(lastArrival, time - release(packet));
    if (time > due) {
      return Optional.of("arrives " + (time - due) + " ns after its handover is due");
    }
    long taken = entry.identify(number(frame), time);
    if (taken != number(frame)) {
      return Optional.of(
          "is taken for "
              + (Math.floorDiv(taken, fragments) == packet
                  ? "another of its fragments"
                  : "an earlier packet")
              + ", since nothing on the wire tells them apart");
    }
    Optional<String> mistaken =
        flow.copies() == 1
            ? Optional.empty()
            : duplicates
                .computeIfAbsent(node, unused -> new Duplicates())
                .arrive(number(frame), entry, time);
    return due - release(packet) > flow.deadline() * slotNanos || due < release(packet)
        ? Optional.of("is handed over outside its deadline")
        : mistaken;
  }

  /** Names the first packet, or copy of one, that lacks a frame without an excuse. */
  Optional<String> firstLost() {
    int destinations = flow.destinations().size();
    for (int bit = arrived.nextClearBit(0);
        bit < positions() * destinations;
        bit = arrived.nextClearBit(bit + 1)) {
      int position = bit / destinations;
      if (!excused.get(position)) {
        String copy = flow.copies() == 1 ? "" : "copy " + position % flow.copies() + " of ";
        return Optional.of(copy + "packet " + position / flow.copies() / fragments);
      }
    }
    return Optional.empty();
  }

  /** Of the packets that have reached all destinations whole. */
  public LongSummaryStatistics latencies() {
    int bits = fragments * flow.destinations().size();
    return IntStream.range(0, packets)
        .filter(packet -> kept.get(packet * bits, (packet + 1) * bits).cardinality() == bits)
        .mapToLong(packet -> handover[packet] - release(packet))
        .summaryStatistics();
  }

  public long lastArrival() {
    return lastArrival;
  }
}

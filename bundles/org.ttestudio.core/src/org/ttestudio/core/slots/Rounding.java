package org.ttestudio.core.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ttestudio.core.lowering.Lowering;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.SlotRange;

/**
 * Estimates what the rounding to a slot costs a spec that counts nothing in slots: the slack of
 * each flow on its fastest ways, and the time on the links of those ways.
 */
public final class Rounding {
  /** In place of a slot: no rounding at all. */
  private static final long EXACT = 0;

  /** What the arithmetic in doubles may be off by, in slots or in nanoseconds. */
  private static final double NOISE = 1e-6;

  /**
   * A full link has no room to take a share of, so it may waste this part of the share of its load.
   */
  private static final double OF_LOAD = 0.4;

  /** One hard case must not outweigh all others. */
  private static final double WORST = 20;

  /** A reserved interval of a link. */
  private record Block(int link, double cycle, double start, double end) {
    double length(long slot) {
      return slot == EXACT
          ? end - start
          : Math.max((double) slot, up(end, slot) - down(start, slot));
    }
  }

  private final Problem wiring;
  private final List<Journey> journeys;
  private final List<Block> blocks = new ArrayList<>();
  private final double margin;
  private final double[] nanosPerBit;
  private final double[] delays;

  /** The bits after which the switch at a link's end may pass a frame on. */
  private final double[] headers;

  private final double[] slacks;
  private final double[] loads;

  public Rounding(Network network) {
    this(network, flow -> true);
  }

  /** As if the other flows had no way, which saves the search for it. */
  public Rounding(Network network, IntPredicate flows) {
    wiring = Lowering.wiring(network);
    journeys = Journey.of(network, wiring, flows);
    List<Link> links = wiring.links();
    margin = wiring.marginPicos() / 1e3;
    nanosPerBit = links.stream().mapToDouble(link -> 1e9 / link.bitsPerSecond()).toArray();
    delays =
        links.stream()
            .mapToDouble(link -> margin + (link.latencyPicos() + wiring.precisionPicos()) / 1e3)
            .toArray();
    headers =
        links.stream()
            .mapToInt(link -> wiring.nodes().get(link.to()).cutThroughBytes())
            .mapToDouble(bytes -> bytes == 0 ? Double.POSITIVE_INFINITY : 8.0 * bytes)
            .toArray();
    readReservations(network);
    slacks = journeys.stream().mapToDouble(journey -> slack(journey, EXACT)).toArray();
    loads = loads(EXACT, flow -> true);
  }

  private void readReservations(Network network) {
    List<Reservation> reservations = Attributes.all(network.getStatements(), Reservation.class);
    Map<String, Integer> links = new HashMap<>();
    for (int link = 0; link < delays.length && !reservations.isEmpty(); link++) {
      links.put(wiring.linkName(link), link);
    }
    for (Reservation reservation : reservations) {
      for (Direction direction : Direction.of(reservation)) {
        for (SlotRange range : reservation.getSlots()) {
          double start = range.getFirst().getUnit() == null ? 0 : Journey.nanos(range.getFirst());
          blocks.add(
              new Block(
                  Objects.requireNonNull(links.get(direction.toString())),
                  Journey.nanos(reservation.getCycle()),
                  start,
                  range.getLast() == null ? start : Journey.nanos(range.getLast())));
        }
      }
    }
  }

  /**
   * By how much the slot takes more than a share of what flows and links have to spare, summed over
   * them: 0 if it does nowhere. Flows without a size have a share of their own, since the slot
   * stands for their frames.
   */
  public double excess(long slot, double share, double unsizedShare) {
    double[] blocked = new double[loads.length];
    blocks.forEach(
        block ->
            blocked[block.link()] =
                Math.max(blocked[block.link()], block.length(slot) - block.length(EXACT)));
    double excess = 0;
    for (int flow = 0; flow < slacks.length; flow++) {
      Journey journey = journeys.get(flow);
      if (isPossible(flow)) {
        double lost = slacks[flow] - slack(journey, slot);
        for (int link : journey.links()) {
          lost += blocked[link];
        }
        excess += beyond(lost, slacks[flow] * (journey.bits == 0 ? unsizedShare : share));
      } else if (!journey.ways().isEmpty() && journey.bits > 0) {
        // It is late under any slot, and its rejection should still tell by about how much.
        excess +=
            beyond(slacks[flow] - slack(journey, slot), (journey.deadline - slacks[flow]) / 2);
      }
      if (journey.hasRange && journey.latestOffset >= journey.offset) {
        double range = journey.latestOffset - journey.offset;
        excess += beyond(range - range(journey, slot), range * share);
      }
    }
    double[] all = loads(slot, flow -> true);
    double[] sized = lacksSizes() ? loads(slot, flow -> journeys.get(flow).bits > 0) : all;
    for (int link = 0; link < loads.length; link++) {
      double room = Math.max(1 - loads[link], OF_LOAD * loads[link]);
      excess +=
          beyond(
              Math.max(0, sized[link] - loads[link]) / share
                  + (all[link] - sized[link]) / unsizedShare,
              room);
    }
    return excess;
  }

  private static double beyond(double lost, double allowed) {
    return lost > Math.max(0, allowed) + NOISE
        ? Math.min(WORST, lost / Math.max(allowed, NOISE) - 1)
        : 0;
  }

  /** Whether the flow has a way on which it is in time before any rounding. */
  public boolean isPossible(int flow) {
    return !journeys.get(flow).ways().isEmpty() && slacks[flow] > -NOISE;
  }

  /** Whether it still is with this slot. */
  public boolean isInTime(int flow, long slot) {
    return isPossible(flow) && slack(journeys.get(flow), slot) > -NOISE;
  }

  /** The flows that this slot alone makes late, even on an idle network. */
  long late(long slot) {
    return IntStream.range(0, slacks.length)
        .filter(flow -> isPossible(flow) && !isInTime(flow, slot))
        .count();
  }

  /** Whether a slot starts in every range of offsets. */
  public boolean keepsRanges(long slot) {
    return journeys.stream().noneMatch(journey -> journey.hasRange && range(journey, slot) < 0);
  }

  boolean lacksSizes() {
    return journeys.stream().anyMatch(journey -> journey.bits == 0);
  }

  /**
   * The largest frame that one slot holds on all the flow's ways, up to the mtu; 0 if it holds
   * none.
   */
  int frameInSlot(int flow, long slot) {
    long bytes =
        Arrays.stream(journeys.get(flow).links())
            .mapToLong(
                link -> Wire.frameBytes((up(margin, slot) - margin) / nanosPerBit[link] + NOISE))
            .min()
            .orElse(Long.MAX_VALUE);
    return bytes < Wire.SMALLEST_FRAME ? 0 : (int) Math.min(bytes, wiring.mtu());
  }

  /** Whether the slot holds a full frame of every flow that has no size. */
  public boolean holdsUnsizedFrames(long slot) {
    return IntStream.range(0, slacks.length)
        .allMatch(flow -> journeys.get(flow).bits > 0 || frameInSlot(flow, slot) == wiring.mtu());
  }

  int links() {
    return loads.length;
  }

  /** At most this many slots are listed by all reservations. */
  double reservedSlots(long slot) {
    return blocks.stream().mapToDouble(block -> block.length(slot) / slot).sum();
  }

  /** The longest deadline or offset. */
  double longestTime() {
    return journeys.stream()
        .mapToDouble(journey -> Math.max(journey.deadline, journey.latestOffset))
        .max()
        .orElse(0);
  }

  /**
   * The pairs of a link and a slot in which a flow's first packet might be sent. Placing it takes
   * time in proportion.
   */
  public double choices(int flow, long slot) {
    Journey journey = journeys.get(flow);
    return journey.links().length * journey.fragments * (1 + journey.window() / slot);
  }

  /** The same for all flows. */
  public double choices(long slot) {
    return IntStream.range(0, slacks.length).mapToDouble(flow -> choices(flow, slot)).sum();
  }

  private double slack(Journey journey, long slot) {
    double allowed = journey.deadline;
    if (slot != EXACT) {
      boolean chosen = journey.hasRange || journey.latestOffset > journey.offset;
      double start = chosen ? 0 : journey.offset;
      // Some release of an uneven period falls just after the start of a slot.
      allowed =
          journey.period % slot != 0
              ? down(journey.deadline, slot) - slot
              : down(start + journey.deadline, slot) - ceiling(start, slot);
    }
    double longest = 0;
    for (int[] way : journey.ways()) {
      longest = Math.max(longest, duration(journey, way, slot));
    }
    return allowed - longest;
  }

  private double duration(Journey journey, int[] way, long slot) {
    double duration = 0;
    double slowest = 0;
    for (int hop = 0; hop < way.length; hop++) {
      int link = way[hop];
      boolean mayCut = hop + 1 < way.length && nanosPerBit[way[hop + 1]] == nanosPerBit[link];
      double bits = mayCut ? Math.min(journey.bits, headers[link]) : journey.bits;
      duration += up(bits * nanosPerBit[link] + delays[link], slot);
      slowest = Math.max(slowest, nanosPerBit[link]);
    }
    return duration + (journey.fragments - 1) * up(journey.bits * slowest + margin, slot);
  }

  private static double range(Journey journey, long slot) {
    return down(journey.latestOffset, slot) - ceiling(journey.offset, slot);
  }

  /** For each link, the share of its time that the reservations and these flows hold. */
  private double[] loads(long slot, IntPredicate counted) {
    double[] held = new double[delays.length];
    blocks.forEach(block -> held[block.link()] += block.length(slot) / block.cycle());
    for (int flow = 0; flow < slacks.length; flow++) {
      Journey journey = journeys.get(flow);
      if (isPossible(flow) && counted.test(flow)) {
        double frames = journey.fragments / journey.window();
        for (int link : journey.links()) {
          held[link] += frames * up(journey.bits * nanosPerBit[link] + margin, slot);
        }
      }
    }
    return held;
  }

  /** Whatever takes time takes a slot at least. */
  private static double up(double nanos, long slot) {
    return slot == EXACT ? nanos : Math.max((double) slot, ceiling(nanos, slot));
  }

  private static double ceiling(double nanos, long slot) {
    return Math.ceil(nanos / slot - NOISE / slot) * slot;
  }

  private static double down(double nanos, long slot) {
    return Math.floor(nanos / slot + NOISE / slot) * slot;
  }
}

package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.ttestudio.replay.device.Gates;

/**
 * Times the other flows so that they get in the way of one packet. Hop by hop, those that join its
 * path come back to back on each cable: just before it if they share its queue, and around it if
 * they go first.
 */
final class LineUp {
  /** In the order in which they are released at one instant. */
  final Map<Sender, Salvo> salvos = new LinkedHashMap<>();

  /** The links by which they and the packet come. */
  final BitSet links = new BitSet();

  private final Weather weather;
  private final long margin;
  private final SplittableRandom random;

  /** Whether it takes the order that is most often the worst, or else draws one. */
  private final boolean plain;

  /** By link and shaped queue, when the earliest frame that is lined up starts there. */
  private final Map<Integer, Long> taken = new HashMap<>();

  /** For each flow, the links that it shares with the path. */
  private final Map<Sender, Integer> shared = new HashMap<>();

  LineUp(
      List<Hop> path,
      long release,
      Weather weather,
      long margin,
      SplittableRandom random,
      boolean plain) {

    this.weather = weather;
    this.margin = weather.tardy() ? margin : 0;
    this.random = random;
    this.plain = plain;
    Sender victim = path.get(0).sender;
    salvos.put(
        victim, new Salvo(release, plain || random.nextBoolean(), !plain && random.nextBoolean()));
    path.forEach(
        hop -> hop.outlet.hops.forEach(other -> shared.merge(other.sender, 1, Integer::sum)));
    // Its other copies show whether duplicates are dropped.
    victim.endsAt(path.get(path.size() - 1).outlet.wire.to()).forEach(this::include);
  }

  private void include(Hop last) {
    for (Hop hop = last; hop != null; hop = hop.before) {
      links.set(hop.way.link);
    }
  }

  /** Adds the flows that join at this hop, to whose port the packet comes at that time. */
  void join(Hop own, long arrival) {
    int queue = own.way.queue;
    boolean allLower = !plain && random.nextInt(3) == 0;
    Map<Integer, List<Hop>> byCable = new TreeMap<>();
    Hop blocker = null;
    for (Hop hop : own.outlet.hops) {
      if (salvos.containsKey(hop.sender)) {
        include(hop);
      } else if (hop.way.queue >= queue || allLower) {
        byCable.computeIfAbsent(hop.cable(), unused -> new ArrayList<>()).add(hop);
      } else if (blocker == null || hop.sender.bytes > blocker.sender.bytes) {
        blocker = hop;
      }
    }
    long first = arrival;
    for (List<Hop> train : byCable.values()) {
      first = Math.min(first, place(train, queue, arrival));
    }
    if (blocker != null) {
      place(blocker, (plain || random.nextBoolean() ? first : arrival) - 1, true);
    }
  }

  /** Returns when the first of them comes. */
  private long place(List<Hop> train, int queue, long arrival) {
    boolean bySize = !plain && random.nextBoolean();
    train.sort(
        Comparator.<Hop>comparingInt(hop -> Integer.signum(hop.way.queue - queue))
            .thenComparingInt(hop -> bySize ? 0 : shared.getOrDefault(hop.sender, 0))
            .thenComparingInt(hop -> -hop.sender.bytes));
    double higher =
        train.stream()
            .filter(hop -> hop.way.queue > queue)
            .mapToDouble(
                hop -> hop.before == null ? 0 : (double) hop.before.busy() * frames(hop.sender))
            .sum();
    long time = arrival - 1 + (long) (higher * (plain ? 1 : Math.min(1, 2 * random.nextDouble())));
    long first = time;
    for (int index = train.size() - 1; index >= 0; index--) {
      Hop hop = train.get(index);
      time = hop.way.queue > queue ? time - 1 : Math.min(time, arrival) - 1;
      first = Math.min(first, place(hop, time, hop.way.queue <= queue));
    }
    return first;
  }

  /**
   * Works back from when its burst is to be at the hop's port, at the latest. Returns when that
   * starts to come.
   */
  private long place(Hop joining, long arrival, boolean leadsUp) {
    Sender sender = joining.sender;
    long time = arrival;
    long first = arrival;
    long length = 0;
    for (Hop hop = joining.before; hop != null; hop = hop.before) {
      int queue = hop.way.queue;
      int key = hop.way.link * Gates.QUEUES + (hop.outlet.lane(queue).shaper() == null ? 0 : queue);
      long turn = (long) Math.min(hop.outlet.turn(queue, sender.bytes), Outlet.PICOS_PER_SECOND);
      long transit = hop.busy() + hop.outlet.wire.latencyPicos() + margin;
      time =
          hop.gaps(weather.tardy())
              .lastStart(
                  Math.min(time - transit, taken.getOrDefault(key, Gaps.NEVER) - turn),
                  hop.needed());
      length = Math.max(length, turn * (frames(sender) - 1));
      taken.put(key, time - length);
      if (hop.equals(joining.before)) {
        first = time - length + transit;
      }
    }
    include(joining);
    salvos.putIfAbsent(sender, new Salvo(time - length, leadsUp, false));
    return first;
  }

  private static long frames(Sender sender) {
    return sender.sentFragments * Math.min(sender.burst(), Trial.mostPackets(sender));
  }
}

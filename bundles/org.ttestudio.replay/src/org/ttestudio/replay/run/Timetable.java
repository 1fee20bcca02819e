package org.ttestudio.replay.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Windows;

/**
 * When the frames left each port in the nominal pass. A whole packet must leave at that instant in
 * every other pass. A fragment may move within its packet's turn in the queue, which lasts from the
 * packet's first frame there to the next frame of another packet.
 */
public final class Timetable {
  /** One flow's frames at ports, in flat arrays, since there are millions in all. */
  private static final class Visits {
    static final int NONE = -1;
    final Ledger ledger;

    /** For each position its last visit, and for each visit the one before. */
    final int[] latest;

    int[] earlier = new int[0];
    Way[] ways = new Way[0];
    long[] from = new long[0];
    long[] until = new long[0];
    int size;

    Visits(Ledger ledger) {
      this.ledger = ledger;
      latest = new int[ledger.positions()];
      Arrays.fill(latest, NONE);
    }

    void add(int position, Way way, long time) {
      if (size == ways.length) {
        int room = size + Math.max(latest.length, size / 2);
        earlier = Arrays.copyOf(earlier, room);
        ways = Arrays.copyOf(ways, room);
        from = Arrays.copyOf(from, room);
        until = Arrays.copyOf(until, room);
      }
      earlier[size] = latest[position];
      ways[size] = way;
      from[size] = time;
      until[size] = time;
      latest[position] = size++;
    }
  }

  /** A visit, and the number of its packet's copy within the flow. */
  private record Visit(Visits flow, int index, int packetCopy) {
    long time() {
      return flow.from[index];
    }

    boolean isInTurnOf(Visit first) {
      return flow.equals(first.flow) && packetCopy == first.packetCopy;
    }
  }

  /** Those that scheduled frames take. */
  public final Set<Way> ways = new HashSet<>();

  private final @Nullable Visits[] flows;
  private final int[] queues;
  private long transmissions;

  public Timetable(Network network) {
    flows = new Visits[network.problem.flows().size()];
    queues = new int[network.problem.links().size()];
  }

  /** Forgets the flow's frames. Each flow may be noted by another thread. */
  void begin(Ledger ledger) {
    flows[ledger.index] = new Visits(ledger);
  }

  void note(Ledger ledger, Frame frame, Way way, long time) {
    visits(ledger).add(ledger.position(frame), way, time);
  }

  private Visits visits(Ledger ledger) {
    return Objects.requireNonNull(flows[ledger.index]);
  }

  /** Those of the nominal pass. */
  public List<Ledger> ledgers() {
    return Arrays.stream(flows).filter(Objects::nonNull).map(own -> own.ledger).toList();
  }

  /** Makes it ready for use, once all flows are noted. */
  public void finish() {
    for (Ledger ledger : ledgers()) {
      Visits own = visits(ledger);
      transmissions += own.size;
      for (int visit = 0; visit < own.size; visit++) {
        ways.add(own.ways[visit]);
      }
    }
    ways.forEach(way -> queues[way.link] |= 1 << way.queue);
    if (ledgers().stream().anyMatch(ledger -> ledger.fragments > 1)) {
      visitsByQueue().forEach(Timetable::widenToTurns);
    }
  }

  private Collection<List<Visit>> visitsByQueue() {
    Map<Integer, List<Visit>> byQueue = new HashMap<>();
    for (Ledger ledger : ledgers()) {
      Visits own = visits(ledger);
      for (int position = 0; position < own.latest.length; position++) {
        for (int visit = own.latest[position]; visit != Visits.NONE; visit = own.earlier[visit]) {
          Way way = own.ways[visit];
          byQueue
              .computeIfAbsent(way.link * Gates.QUEUES + way.queue, unused -> new ArrayList<>())
              .add(new Visit(own, visit, ledger.packetCopy(position)));
        }
      }
    }
    return byQueue.values();
  }

  private static void widenToTurns(List<Visit> queue) {
    queue.sort(Comparator.comparingLong(Visit::time));
    int next = 0;
    while (next < queue.size()) {
      int start = next;
      Visit first = queue.get(start);
      while (next < queue.size() && queue.get(next).isInTurnOf(first)) {
        next++;
      }
      if (first.flow().ledger.fragments > 1) {
        for (Visit visit : queue.subList(start, next)) {
          visit.flow().from[visit.index()] = first.time();
          visit.flow().until[visit.index()] =
              next < queue.size() ? queue.get(next).time() : Windows.NEVER;
        }
      }
    }
  }

  /** Whether the frame may leave then, given that its source may hand it over so much later. */
  boolean allows(Ledger ledger, Frame frame, int link, long time, long lag) {
    Visits own = visits(ledger);
    int visit = own.latest[ledger.position(frame)];
    while (visit != Visits.NONE && own.ways[visit].link != link) {
      visit = own.earlier[visit];
    }
    return visit != Visits.NONE && time >= own.from[visit] && time - lag <= own.until[visit];
  }

  /** Bit q is set if scheduled frames use queue q of the link's port. */
  public int queues(int link) {
    return queues[link];
  }

  public long transmissions() {
    return transmissions;
  }
}

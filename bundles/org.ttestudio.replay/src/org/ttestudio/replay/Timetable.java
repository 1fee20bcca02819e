package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When the frames left each port in the nominal pass. A whole packet must leave at that instant in
 * every other pass. A fragment may move within its packet's turn in the queue, which lasts from the
 * packet's first frame there to the next frame of another packet.
 */
final class Timetable {
  /** A frame at one port, after those that it has left before. */
  private static final class Visit {
    final Way way;
    final @Nullable Visit earlier;
    long from;
    long until;

    Visit(Way way, long time, @Nullable Visit earlier) {
      this.way = way;
      this.earlier = earlier;
      from = time;
      until = time;
    }
  }

  /** A visit, and the number of its packet's copy within the flow. */
  private record Owned(Visit visit, Ledger ledger, int packetCopy) {
    boolean isInTurnOf(Owned first) {
      return ledger.equals(first.ledger) && packetCopy == first.packetCopy;
    }
  }

  /** Those that scheduled frames take. */
  final Set<Way> ways = new HashSet<>();

  /** The latest of each frame, by flow and position. */
  private final Visit[][] visits;

  private final @Nullable Ledger[] ledgers;
  private final int[] queues;
  private long transmissions;

  Timetable(Network network) {
    visits = new Visit[network.problem.flows().size()][];
    ledgers = new Ledger[visits.length];
    queues = new int[network.problem.links().size()];
  }

  /** Forgets the flow's frames. Each flow may be noted by another thread. */
  void begin(Ledger ledger) {
    ledgers[ledger.index] = ledger;
    visits[ledger.index] = new Visit[ledger.positions()];
  }

  void note(Ledger ledger, Frame frame, Way way, long time) {
    int position = ledger.position(frame);
    visits[frame.flow()][position] = new Visit(way, time, visits[frame.flow()][position]);
  }

  /** Those of the nominal pass. */
  List<Ledger> ledgers() {
    return Arrays.stream(ledgers).filter(Objects::nonNull).toList();
  }

  /** Makes it ready for use, once all flows are noted. */
  void finish() {
    boolean hasFragments = ledgers().stream().anyMatch(ledger -> ledger.fragments > 1);
    Map<Integer, List<Owned>> byQueue = new HashMap<>();
    for (Ledger ledger : ledgers()) {
      for (int position = 0; position < ledger.positions(); position++) {
        for (Visit visit = visits[ledger.index][position]; visit != null; visit = visit.earlier) {
          Way way = visit.way;
          ways.add(way);
          queues[way.link] |= 1 << way.queue;
          transmissions++;
          if (hasFragments) {
            byQueue
                .computeIfAbsent(way.link * Gates.QUEUES + way.queue, unused -> new ArrayList<>())
                .add(new Owned(visit, ledger, ledger.packetCopy(position)));
          }
        }
      }
    }
    byQueue.values().forEach(Timetable::widenToTurns);
  }

  private static void widenToTurns(List<Owned> queue) {
    queue.sort(Comparator.comparingLong(owned -> owned.visit().from));
    int next = 0;
    while (next < queue.size()) {
      int start = next;
      Owned first = queue.get(start);
      while (next < queue.size() && queue.get(next).isInTurnOf(first)) {
        next++;
      }
      if (first.ledger().fragments > 1) {
        for (Owned owned : queue.subList(start, next)) {
          owned.visit().from = first.visit().from;
          owned.visit().until = next < queue.size() ? queue.get(next).visit().from : Windows.NEVER;
        }
      }
    }
  }

  /** Whether the frame may leave then, given that its source may hand it over so much later. */
  boolean allows(Ledger ledger, Frame frame, int link, long time, long lag) {
    Visit visit = visits[frame.flow()][ledger.position(frame)];
    while (visit != null && visit.way.link != link) {
      visit = visit.earlier;
    }
    return visit != null && time >= visit.from && time - lag <= visit.until;
  }

  /** Bit q is set if scheduled frames use queue q of the link's port. */
  int queues(int link) {
    return queues[link];
  }

  long transmissions() {
    return transmissions;
  }
}

package org.ttestudio.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When the frames left each port in the nominal pass. A whole packet must leave at that instant in
 * every other pass. A fragment may move within its packet's turn in the queue.
 */
final class Timetable {
  /** From a packet's first frame in a queue to the next frame of another packet. */
  private static final class Turn {
    final Frame first;
    final long from;
    long until;

    Turn(Frame first, long from, long until) {
      this.first = first;
      this.from = from;
      this.until = until;
    }
  }

  private record Visit(int link, Turn turn, @Nullable Visit earlier) {}

  /** Those that scheduled frames take. */
  final Set<Way> ways = new HashSet<>();

  private final Visit[][] visits;
  private final Map<Integer, Turn> turns = new HashMap<>();
  private final int[] queues;
  private long transmissions;

  Timetable(Network network) {
    visits = new Visit[network.problem.flows().size()][];
    queues = new int[network.problem.links().size()];
  }

  void note(Ledger ledger, Frame frame, Way way, long time) {
    if (visits[frame.flow()] == null) {
      visits[frame.flow()] = new Visit[ledger.positions()];
    }
    int queue = way.link * Gates.QUEUES + way.queue;
    Turn turn = turns.get(queue);
    if (turn == null
        || turn.first.flow() != frame.flow()
        || turn.first.packet() != frame.packet()
        || turn.first.copy() != frame.copy()) {
      if (turn != null) {
        turn.until = Math.min(turn.until, time);
      }
      turn = new Turn(frame, time, ledger.fragments == 1 ? time : Windows.NEVER);
      turns.put(queue, turn);
    }
    int position = ledger.position(frame);
    visits[frame.flow()][position] = new Visit(way.link, turn, visits[frame.flow()][position]);
    ways.add(way);
    queues[way.link] |= 1 << way.queue;
    transmissions++;
  }

  /** Whether the frame may leave then, given that its source may hand it over so much later. */
  boolean allows(Ledger ledger, Frame frame, int link, long time, long lag) {
    Visit visit =
        visits[frame.flow()] == null ? null : visits[frame.flow()][ledger.position(frame)];
    while (visit != null && visit.link() != link) {
      visit = visit.earlier();
    }
    return visit != null && time >= visit.turn().from && time - lag <= visit.turn().until;
  }

  /** Bit q is set if scheduled frames use queue q of the link's port. */
  int queues(int link) {
    return queues[link];
  }

  long transmissions() {
    return transmissions;
  }
}

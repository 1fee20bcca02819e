package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.run.Way;

/** One copy of a flow on one link. */
final class Hop {
  final Sender sender;
  final int copy;
  final Way way;
  final Way.Arrival arrival;
  final Outlet outlet;

  /** Absent at the source. */
  final @Nullable Hop before;

  /** Whether it may start once the header has come by the hop before. */
  final boolean cutsThrough;

  final List<Hop> next = new ArrayList<>(1);

  /** What is claimed for the destination at its far end; 0 if there is none, or no bound. */
  final long bound;

  Hop(Sender sender, int copy, Way way, Way.Arrival arrival, Outlet outlet, @Nullable Hop before) {
    this.sender = sender;
    this.copy = copy;
    this.way = way;
    this.arrival = arrival;
    this.outlet = outlet;
    this.before = before;
    Setup.Receive receive = arrival.receive();
    bound =
        receive == null || !sender.isBounded()
            ? 0
            : Math.min(receive.bound(), Gaps.NEVER / 4 / Gaps.PICOS_PER_NANO) * Gaps.PICOS_PER_NANO;
    cutsThrough = before != null && before.arrival.cut().contains(way);
  }

  /** The link by which it comes to its port, or -1 at the source. */
  int cable() {
    return before == null ? -1 : before.way.link;
  }

  /** From the source to this one. */
  List<Hop> path() {
    List<Hop> path = new ArrayList<>();
    for (Hop hop = this; hop != null; hop = hop.before) {
      path.add(0, hop);
    }
    return path;
  }

  /** For how long the flow's longest frame keeps the link busy. */
  long busy() {
    return outlet.busy(sender.bytes);
  }

  /** For how long the gate must stay open to that frame. */
  long needed() {
    return outlet.needed(sender.bytes);
  }

  /** Of its queue, with the gate opening on time or as late as it may. */
  Gaps gaps(boolean late) {
    return outlet.lane(way.queue).gaps(late);
  }
}

package org.ttestudio.engine.reasons;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.schedule.Rejection.Cause;

/** What keeps a flow out. Nodes, links and flows of any class are indices, and times are slots. */
public sealed interface Reason
    permits Reason.Alone,
        Reason.Overload,
        Reason.PeriodClash,
        Reason.Bottleneck,
        Reason.LateCopies,
        Reason.Untried,
        Reason.OnDevice,
        TrafficReason {
  Cause cause();

  /** The links that are in the way. */
  default List<Integer> links() {
    return List.of();
  }

  /** The flows that it conflicts with, or else those that hold the links. */
  default List<Integer> flows() {
    return List.of();
  }

  /** No schedule admits the flow. */
  sealed interface Alone extends Reason {
    @Override
    default Cause cause() {
      return Cause.IMPOSSIBLE_ALONE;
    }
  }

  /** No way leads to one of its destinations. */
  record NoRoute(int destination) implements Alone {}

  /** It has to be cyclic, and its period is not whole slots. */
  record UnevenPeriod() implements Alone {}

  /** Every route takes one of fewer parts than it has copies. */
  record TooFewWays(int destination, List<Part> cut, List<Integer> links) implements Alone {}

  /** Its deadline is below the least transit time, which may be too long to count. */
  record TooLate(int transit, boolean beyondCounting) implements Alone {}

  /** A packet finds no path on the idle network; without a release, at whichever it has. */
  record Reserved(OptionalInt release, boolean cyclic, List<Integer> links) implements Alone {}

  /** It and the flows, which may be none, need more slots of the links than there are. */
  record Overload(List<Integer> flows, List<Integer> links, long demand, long supply, When when)
      implements Reason {
    @Override
    public Cause cause() {
      return flows.isEmpty() ? Cause.IMPOSSIBLE_ALONE : Cause.IMPOSSIBLE_TOGETHER;
    }
  }

  /**
   * The slots from {@code first} up to {@code end}; if not exact, each link has its own near them.
   */
  record When(int first, int end, boolean exact) {}

  /** Two cyclic flows hold more of a link that both need than their cycles have in common. */
  record PeriodClash(List<Integer> flows, List<Integer> links, int cycle, int otherCycle, int hold)
      implements Reason {
    @Override
    public Cause cause() {
      return Cause.IMPOSSIBLE_TOGETHER;
    }
  }

  /** The links are busy. Only if its weight would pass the bound is anything proved. */
  record Bottleneck(List<Integer> flows, List<Integer> links, double load, boolean pastBound)
      implements Reason {
    @Override
    public Cause cause() {
      return pastBound ? Cause.IMPOSSIBLE_WITH_ADMITTED : Cause.NOT_PLACED;
    }
  }

  /** No routes were found for its copies that are all in time. */
  record LateCopies(List<Integer> links) implements Reason {
    @Override
    public Cause cause() {
      return Cause.NOT_PLACED;
    }
  }

  /** Nothing is known to be in the way. */
  enum Untried implements Reason {
    HAS_ROOM,
    MULTICAST_UNKNOWN_TO_SOLVER,
    COPIES_UNKNOWN_TO_SOLVER,
    REJECTED_BEFORE_FAILURE,
    GATES_UNKNOWN;

    @Override
    public Cause cause() {
      return Cause.NOT_PLACED;
    }
  }

  /** The port that a link leaves by, or its device, would pass a limit. */
  sealed interface OnDevice extends Reason {
    int link();

    @Override
    default Cause cause() {
      return Cause.DEVICE_LIMIT;
    }

    @Override
    default List<Integer> links() {
      return List.of(link());
    }
  }

  /** The queues that there are, are all in use when a frame needs one. */
  record QueuesInUse(int link, int others) implements OnDevice {}

  /** No way was found within the limits, and no search was made for the one that binds. */
  record PortFull(int link) implements OnDevice {}

  /**
   * A frame needs a priority, perhaps that which its sender is fixed to, that has no queue of its
   * own here.
   */
  record TooFewQueues(int link, int priority, boolean fixed) implements OnDevice {}

  /** The gate list is longer than the device, or else the format, holds. */
  record TooManyEntries(int link, int entries, int most, Optional<String> format)
      implements OnDevice {}

  /** The frames that wait in the device need more bytes than it has. */
  record BufferFull(int link, long bytes) implements OnDevice {}

  /** A gate entry is shorter than the time of the bytes that the format demands. */
  record ShortInterval(int link, int slots, String format, int leastBytes) implements OnDevice {}

  /** The gate list lasts longer than the format can say. */
  record LongCycle(int link, int slots, String format, int most) implements OnDevice {}

  /** A window lies across the instant at which all gate lists start. */
  record AcrossBaseTime(int link) implements OnDevice {}

  /** The guard band before a window would close reserved time. */
  record GuardInReserve(int link) implements OnDevice {}

  /** The port would be open to unscheduled traffic for only this share of its time. */
  record TooLittleOpen(int link, double share) implements OnDevice {}

  /**
   * With it, these unscheduled flows would lose their bounds, their queues or their room.
   *
   * @param boundNanos that which the first of them would have, if it passes its deadline
   */
  record Harms(int link, List<Integer> flows, OptionalLong boundNanos) implements OnDevice {
    @Override
    public Cause cause() {
      return Cause.NOT_PLACED;
    }
  }

  /** Its frames take more routes than it can have VLAN ids. */
  record TooManyRoutes(int link, int routes, int most) implements OnDevice {}

  /** It closes a loop in the VLAN that its sender is fixed to, or else in all that are left. */
  record VlanLoop(int link, OptionalInt fixed) implements OnDevice {}
}

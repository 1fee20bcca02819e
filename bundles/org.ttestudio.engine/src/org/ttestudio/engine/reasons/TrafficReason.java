package org.ttestudio.engine.reasons;

import java.util.List;
import org.ttestudio.engine.schedule.Rejection.Cause;

/**
 * What keeps an unscheduled flow out. Times are in nanoseconds, and loads are shares of a port's
 * time.
 */
public sealed interface TrafficReason extends Reason {
  @Override
  default Cause cause() {
    return Cause.NOT_PLACED;
  }

  /** One that is about a single port. */
  sealed interface AtPort extends TrafficReason {
    int link();

    @Override
    default List<Integer> links() {
      return List.of(link());
    }
  }

  /** Every route has a link that is slower than the flow's mean rate, such as this one. */
  record TooFast(int link, double load) implements AtPort {
    @Override
    public Cause cause() {
      return Cause.IMPOSSIBLE_ALONE;
    }
  }

  /**
   * A packet misses its deadline on an idle network, even on these links, which are the fastest.
   */
  record TooFar(int destination, long nanos, List<Integer> links) implements TrafficReason {
    @Override
    public Cause cause() {
      return Cause.IMPOSSIBLE_ALONE;
    }
  }

  /**
   * The least bound that was found is above its deadline.
   *
   * @param waits the longest ones on that way, the longest first
   * @param flows those that it waits for most
   */
  record Late(int destination, long boundNanos, List<Wait> waits, List<Integer> flows)
      implements TrafficReason {
    @Override
    public List<Integer> links() {
      return waits.stream().map(Wait::link).toList();
    }
  }

  /** The longest wait at a port, and the longest for which the gate alone holds a frame there. */
  record Wait(int link, long nanos, long closureNanos) {}

  /** With it, the flows there take that load, and the gates leave them so much. */
  record Crowded(int link, double load, double capacity, List<Integer> flows) implements AtPort {}

  /** A shaper's slope is too low for the flows behind it, which need the second figure. */
  record LowSlope(int link, int priority, long bitsPerSecond, long needed, List<Integer> flows)
      implements AtPort {}

  /** Its frame is longer than every opening of the gate, or else than the device's guard band. */
  record NoGap(int link, int frameBytes, boolean guardBand) implements AtPort {}

  /**
   * Scheduled frames, or else these flows of other classes, have the priorities that it could take.
   */
  record NoPriority(int link, List<Integer> flows) implements AtPort {
    @Override
    public Cause cause() {
      return Cause.DEVICE_LIMIT;
    }
  }

  /** No routes were found for its copies that keep apart. */
  record NoSeparateRoutes() implements TrafficReason {}
}

package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The most work that comes to one priority of a port in any time, cable by cable. A multicast flow
 * counts once.
 */
final class Arrivals {

  /** The flows that come by one cable, or from the device itself. */
  private final class Feed {
    private final @Nullable ClassLine from;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Cap> caps = new ArrayList<>();
    private double lastFrame;
    private double lastWait;
    private Curve stairs = Curve.ZERO;
    private Curve capped = Curve.ZERO;
    private Curve others = Curve.ZERO;
    private double largest;

    Feed(@Nullable ClassLine from) {
      this.from = from;
    }

    void measure() {
      for (Visit visit : visits) {
        largest = Math.max(largest, visit.previous == null ? 0 : visit.previous.frame);
      }
      if (from != null) {
        Openings openings = from.outlet.openings;
        caps.add(Cap.WIRE);
        from.shaperCap().ifPresent(caps::add);
        if (openings.isGated()) {
          caps.add(Cap.WIRE.behind(openings));
          from.shaperCap().filter(cap -> !blind).ifPresent(cap -> caps.add(cap.behind(openings)));
        }
      }
      stairs = stairs(null);
      capped = cap(stairs);
    }

    Curve stairs(@Nullable Visit without) {
      Staircase stairs = new Staircase(horizon);
      for (Visit visit : visits) {
        if (!visit.equals(without)) {
          stairs.add(visit, 0);
        }
      }
      if (from == null && line.carriesClocks()) {
        stairs.add(line.outlet.clockFrame, Outlet.CLOCK_PERIOD, 0);
      }
      return stairs.curve();
    }

    /**
     * The first frame has come whole when the time begins. Cut through, the last need only have
     * begun when it ends.
     */
    Curve cap(Curve curve) {
      Curve low = curve;
      for (Cap cap : caps) {
        low =
            low.below(
                ratio()
                    * (cap.extra()
                        + largest
                        + cap.share()
                            * (line.outlet.margin + (line.outlet.cutsThrough ? largest : 0))),
                ratio() * cap.share());
      }
      return low;
    }

    /** While a frame is on its cable, no other comes by that. */
    Curve ahead(Visit visit) {
      double coming = visit.previous == null ? 0 : visit.previous.frame - line.outlet.margin;
      Curve low = stairs.plus(Curve.line(-visit.frame, 0));
      for (Cap cap : caps) {
        low =
            low.below(
                Math.max(0, coming),
                ratio() * (cap.extra() + cap.share() * (largest - Math.min(0, coming))),
                ratio() * cap.share(),
                0);
      }
      return low.plus(others);
    }

    private double ratio() {
      return from == null ? 1 : (double) from.outlet.rate / line.outlet.rate;
    }
  }

  private final ClassLine line;
  private final double horizon;
  private final boolean blind;
  private final Map<Integer, Feed> feeds = new LinkedHashMap<>();
  private final Curve total;

  Arrivals(ClassLine line, double horizon, boolean blind) {
    this.line = line;
    this.horizon = horizon;
    this.blind = blind;
    if (line.carriesClocks()) {
      feeds.put(-1, new Feed(null));
    }
    line.visits.forEach(visit -> feed(visit).visits.add(visit));
    Curve sum = Curve.ZERO;
    for (Feed feed : feeds.values()) {
      feed.measure();
      sum = sum.plus(feed.capped);
    }
    total = sum;
    feeds
        .values()
        .forEach(
            feed -> feed.others = feeds.size() == 1 ? Curve.ZERO : total.plus(-1, feed.capped));
  }

  private Feed feed(Visit visit) {
    Visit previous = visit.previous;
    return feeds.computeIfAbsent(
        previous == null ? -1 : previous.link(),
        unused -> new Feed(previous == null ? null : previous.line));
  }

  Curve total() {
    return total;
  }

  /** The longest frame of each cable, together. */
  double incoming() {
    return feeds.values().stream().mapToDouble(feed -> feed.largest * feed.ratio()).sum();
  }

  /**
   * What is ahead of a full frame of the flow. A shorter one may find more, but only by coming as
   * much later as it was sooner at the end of its cable, so it is nowhere later than a full one.
   */
  Curve ahead(Visit visit) {
    return feed(visit).ahead(visit);
  }

  /**
   * The longest from a frame's arrival until it starts. Flows in a row that are alike cost little
   * more than one.
   */
  double longestWait(Visit visit, Service service) {
    Feed feed = feed(visit);
    if (feed.lastFrame != visit.frame) {
      feed.lastFrame = visit.frame;
      feed.lastWait = service.start().mostLag(feed.ahead(visit), visit.reach(service));
    }
    return feed.lastWait;
  }

  /** The same if the flow's frames came so far apart. */
  Curve aheadIfPaced(Visit visit, double pace) {
    Feed feed = feed(visit);
    Staircase own = new Staircase(horizon);
    own.add(visit.packet(), visit.period, visit.jitter);
    return own.curve()
        .below(0, 0, visit.frame / pace, visit.frame)
        .plus(feed.cap(feed.stairs(visit)))
        .plus(feed.others);
  }

  /**
   * What all unshaped priorities above the line bring. Only a slower cable limits that to any
   * effect.
   */
  static Curve ofPlainAbove(ClassLine line, double horizon) {
    Outlet outlet = line.outlet;
    Staircase fast = new Staircase(horizon);
    Map<Outlet, Staircase> slow = new LinkedHashMap<>();
    double largest = outlet.guard(line.priority + 1);
    for (ClassLine above : outlet.lines.subList(line.priority + 1, outlet.lines.size())) {
      if (!above.isShaped()) {
        for (Visit visit : above.visits) {
          Outlet from = visit.previous == null ? outlet : visit.previous.line.outlet;
          (from.rate < outlet.rate
                  ? slow.computeIfAbsent(from, unused -> new Staircase(horizon))
                  : fast)
              .add(visit, 0);
        }
        if (above.carriesClocks()) {
          fast.add(outlet.clockFrame, Outlet.CLOCK_PERIOD, 0);
        }
      }
    }
    Curve sum = fast.curve();
    for (var cable : slow.entrySet()) {
      double ratio = (double) cable.getKey().rate / outlet.rate;
      sum = sum.plus(cable.getValue().curve().below(largest + ratio * outlet.margin, ratio));
    }
    return sum;
  }

  /**
   * What a shaped line sends from an instant at which it has no credit. Frames may have waited in
   * it before.
   */
  static Curve leaving(ClassLine line, double horizon) {
    Staircase stairs = new Staircase(horizon);
    for (Visit visit : line.visits) {
      stairs.add(visit, visit.wait);
    }
    if (line.carriesClocks()) {
      stairs.add(
          line.outlet.clockFrame,
          Outlet.CLOCK_PERIOD,
          line.service.map(Service::busy).orElse(Outlet.CLOCK_PERIOD));
    }
    return stairs.curve().below(line.debt(), line.share());
  }
}

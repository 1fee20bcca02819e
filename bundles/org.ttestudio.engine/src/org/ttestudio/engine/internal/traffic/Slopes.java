package org.ttestudio.engine.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.bounds.ClassLine;
import org.ttestudio.engine.internal.bounds.Outlet;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Slope;

/**
 * Picks the shapers' slopes, port by port. A priority gets what its deadlines ask for, and no more,
 * since a steep slope passes bursts on. Where the port cannot give that to all, each gets its load
 * and some more, and the rest goes by the root of burst times urgency: a wait is about the burst
 * over the slope.
 */
final class Slopes {
  private static final double OVER_LOAD = 1.25;

  /**
   * Of the time that guards and higher priorities leave. Nearer to all of it, credit piles up
   * without end.
   */
  private static final double MOST_OF_THE_REST = 0.95;

  private static final double MOST_PRESSURE = 64;

  /** A flow that is later than this would take from the others in vain. */
  private static final double WITHIN_REACH = 1.3;

  private static final int HALVINGS = 24;

  /** Slopes are multiples of this, which is Linux's unit. */
  private static final long BITS_PER_SECOND = 1000;

  /** Shares of the open time. */
  private record Want(ClassLine line, double least, double most, double claim) {
    double at(double level) {
      return Math.max(least, Math.min(most, level * claim));
    }
  }

  private final Analysis analysis;

  /** By flow, how much more than at first it asks for. */
  private final double[] pressure;

  /**
   * By flow, how much more than at first it counts where a port cannot give all what they ask for.
   */
  private final double[] urgency;

  private final BitSet open = new BitSet();

  /** The links whose slopes were given, and stay until their shaped flows change or are late. */
  private final BitSet given = new BitSet();

  Slopes(Analysis analysis) {
    this.analysis = analysis;
    pressure = new double[analysis.problem().unscheduled().size()];
    Arrays.fill(pressure, 1);
    urgency = pressure.clone();
  }

  /** Takes slopes that run already, for the flows that are in now. */
  void adopt(List<Slope> slopes) {
    for (Slope slope : slopes) {
      if (analysis.outlet(slope.link()).lines().get(slope.priority()).isShaped()) {
        analysis.setSlope(slope.link(), slope.priority(), slope.bitsPerSecond());
        analysis.journal().set(given, slope.link(), true);
      }
    }
  }

  /** Something has changed at the port. */
  void review(int link) {
    open.set(link);
  }

  /** The same, and slopes that were given there may go. */
  void free(int link) {
    analysis.journal().set(given, link, false);
    review(link);
  }

  /** For when all changes since the last {@link #pick} are taken back. */
  void forget() {
    open.clear();
  }

  /** Has a shaped flow ask for so many times as much. Tells whether it can. */
  boolean press(int flow, double factor) {
    double now = Math.max(1, Math.min(MOST_PRESSURE, pressure[flow] * factor));
    double counts =
        analysis.strain(flow) > WITHIN_REACH
            ? urgency[flow]
            : Math.max(1 / MOST_PRESSURE, Math.min(MOST_PRESSURE, urgency[flow] * factor));
    List<Visit> visits = analysis.visits(flow);
    if ((now == pressure[flow] && counts == urgency[flow])
        || visits.get(0).spec().trafficClass() != TrafficClass.CBS
        || stated(visits.get(0).priority()).isPresent()) {
      return false;
    }
    analysis.journal().set(pressure, flow, now);
    analysis.journal().set(urgency, flow, counts);
    visits.forEach(visit -> free(visit.link()));
    return true;
  }

  private Optional<Long> stated(int priority) {
    return Optional.ofNullable(analysis.problem().otherTraffic().slopes().get(priority));
  }

  void pick() {
    open.stream().forEach(this::pick);
    open.clear();
  }

  private void pick(int link) {
    Outlet outlet = analysis.outlet(link);
    if (outlet.lines().stream().noneMatch(ClassLine::isShaped)) {
      return;
    }
    double openShare = Math.max(Double.MIN_NORMAL, outlet.usable(0));
    int lowest =
        outlet.lines().stream().filter(ClassLine::isShaped).findFirst().orElseThrow().priority();
    double room = 1;
    List<Want> wants = new ArrayList<>();
    for (ClassLine line : outlet.lines().subList(lowest, outlet.lines().size())) {
      Optional<Long> stated = stated(line.priority());
      analysis.spend(5L * line.visits().size());
      if (!line.isShaped()) {
        room -= line.load() / openShare;
      } else if (stated.isPresent()) {
        // No shaper takes a slope above its port's rate.
        analysis.setSlope(link, line.priority(), Math.min(stated.get(), outlet.rate()));
        room -= (double) line.slope() / outlet.rate();
      } else if (!given.get(link) || line.slope() == 0) {
        wants.add(want(outlet, line, openShare));
      }
    }
    share(link, wants, Math.max(0, room));
  }

  private Want want(Outlet outlet, ClassLine line, double openShare) {
    double packets = 0;
    double haste = 0;
    double urgent = 0;
    for (Visit visit : line.visits()) {
      UnscheduledFlow spec = visit.spec();
      double deadline = (double) Math.max(1, spec.deadlinePicos());
      // One frame waits at every hop, and has half of its time for that. A long packet waits once.
      double waits =
          OVER_LOAD
              + (2.0 * analysis.hops(visit.flow()) - OVER_LOAD) * visit.frame() / visit.packet();
      packets += visit.packet() * (1 + (double) spec.jitterPicos() / spec.periodPicos());
      haste = Math.max(haste, waits * pressure[visit.flow()] / deadline);
      urgent += urgency[visit.flow()] / deadline;
    }
    double least = OVER_LOAD * line.load() / openShare;
    double above =
        outlet.lines().stream().skip(line.priority() + 1L).mapToDouble(ClassLine::load).sum();
    double most =
        Math.min(
                packets * haste,
                MOST_OF_THE_REST * (outlet.usable(outlet.guard(line.priority())) - above))
            / openShare;
    return new Want(line, least, Math.max(least, most), Math.sqrt(packets * urgent));
  }

  private void share(int link, List<Want> wants, double room) {
    double low = 0;
    double high =
        wants.stream().mapToDouble(want -> Math.min(room, want.most) / want.claim).max().orElse(0)
            * 2;
    for (int halving = 0; halving < HALVINGS && total(wants, high) > room; halving++) {
      double level = (low + high) / 2;
      low = total(wants, level) <= room ? level : low;
      high = low == level ? high : level;
    }
    double level = total(wants, high) <= room ? high : low;
    double scale = Math.min(1, room / total(wants, level));
    double rate = (double) analysis.outlet(link).rate();
    for (Want want : wants) {
      double units = scale * want.at(level) * rate / BITS_PER_SECOND;
      long whole =
          (long)
              (total(wants, level) + wants.size() * BITS_PER_SECOND / rate <= room
                  ? Math.ceil(units)
                  : Math.floor(units));
      analysis.setSlope(link, want.line.priority(), Math.max(1, whole * BITS_PER_SECOND));
    }
  }

  private static double total(List<Want> wants, double level) {
    double total = 0;
    for (Want want : wants) {
      total += want.at(level);
    }
    return total;
  }
}

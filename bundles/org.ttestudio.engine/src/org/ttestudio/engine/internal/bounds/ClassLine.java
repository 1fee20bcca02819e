package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;

/** The flows that wait in one priority of one port, first in and first out. */
public final class ClassLine {
  final Outlet outlet;
  final int priority;
  final List<Visit> visits = new ArrayList<>();

  /** The shaper's bits per second; 0 without one. */
  long slope;

  /** Empty if it has no bound, or is best effort. */
  Optional<Service> service = Optional.empty();

  /** Those that the service was worked out with. */
  Optional<Arrivals> arrivals = Optional.empty();

  boolean dirty;
  int rounds;
  private long notedIn;

  /** TT without a flow. */
  private TrafficClass serves = TrafficClass.TT;

  /** Of its flows' frames; not a number until it is asked for. */
  private double largest;

  ClassLine(Outlet outlet, int priority) {
    this.outlet = outlet;
    this.priority = priority;
  }

  /** Before its service changes. */
  void noteIn(Journal journal) {
    if (notedIn != journal.current()) {
      notedIn = journal.current();
      Optional<Service> oldService = service;
      Optional<Arrivals> oldArrivals = arrivals;
      journal.note(
          () -> {
            service = oldService;
            arrivals = oldArrivals;
          });
    }
  }

  void insert(int place, Visit visit) {
    visits.add(place, visit);
    serves = visit.spec.trafficClass();
    largest = Math.max(largest, visit.frame);
  }

  /** Tells where it was. */
  int remove(Visit visit) {
    int place = visits.lastIndexOf(visit);
    visits.remove(place);
    serves = visits.isEmpty() ? TrafficClass.TT : serves;
    largest = visit.frame < largest ? largest : Double.NaN;
    return place;
  }

  public int priority() {
    return priority;
  }

  public List<Visit> visits() {
    return visits;
  }

  public long slope() {
    return slope;
  }

  /** It must have a flow. */
  public TrafficClass serves() {
    return serves;
  }

  public boolean serves(TrafficClass kind) {
    return serves == kind;
  }

  public boolean isBounded() {
    return serves.isBounded();
  }

  /**
   * As bits, the priorities that it keeps from the class: a priority serves one class, and best
   * effort is below all others.
   */
  public int barred(TrafficClass kind) {
    if (serves == TrafficClass.TT || serves == kind) {
      return 0;
    }
    return kind == TrafficClass.BE
        ? -(1 << priority)
        : serves() == TrafficClass.BE ? (2 << priority) - 1 : 1 << priority;
  }

  public boolean isShaped() {
    return serves(TrafficClass.CBS);
  }

  /** The slope as a share of the link's rate. */
  double share() {
    return (double) slope / outlet.rate;
  }

  /**
   * Also where priority 7 is scheduled, so that no bound rests on the scheduled frames' priorities.
   */
  boolean carriesClocks() {
    return priority == PortPlan.CONTROL_PRIORITY && outlet.clockFrame > 0;
  }

  /** The longest frame in it. */
  public double largest() {
    if (Double.isNaN(largest)) {
      largest = 0;
      for (Visit visit : visits) {
        largest = Math.max(largest, visit.frame);
      }
    }
    return Math.max(largest, carriesClocks() ? outlet.clockFrame : 0);
  }

  /** Its share of the port's time. */
  public double load() {
    double load = carriesClocks() ? outlet.clockFrame / Outlet.CLOCK_PERIOD : 0;
    for (Visit visit : visits) {
      load += visit.load();
    }
    return load;
  }

  /** The height of the line over its arrivals at their start. */
  public double burst() {
    double burst = carriesClocks() ? outlet.clockFrame : 0;
    for (Visit visit : visits) {
      burst += visit.burst();
    }
    return burst;
  }

  /** It must have a flow, and none that is late. */
  ClassQueue describe(Problem problem) {
    return new ClassQueue(
        priority,
        serves,
        visits.stream()
            .mapToInt(visit -> Math.max(Wire.SMALLEST_FRAME, problem.frameSize(visit.spec)))
            .max()
            .orElseThrow(),
        Backlogs.bytes(problem, this),
        service
            .filter(unused -> isShaped())
            .map(known -> new ClassQueue.Shaper(slope, bits(known.credit()), -bits(debt()))));
  }

  /** How far a shaper's credit can fall below 0. */
  double debt() {
    return Math.max(0, 1 - share()) * largest();
  }

  private long bits(double work) {
    return (long) Math.ceil(work * outlet.rate / 1e12);
  }

  /**
   * That of its shaper. One whose slope the port cannot serve has no highest credit, and so none.
   */
  Optional<Cap> shaperCap() {
    return service
        .filter(known -> isShaped() && known.slope() == share())
        .map(known -> new Cap(known.credit(), known.slope()));
  }
}

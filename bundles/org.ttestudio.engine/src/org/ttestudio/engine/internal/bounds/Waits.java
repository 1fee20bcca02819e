package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Keeps each port's waits true as flows, gates and slopes change. A wait adds to a flow's jitter at
 * the next port, and that to the waits there, until nothing changes.
 *
 * <p>Any jitters that reproduce themselves are sound, in a ring too: the first frame to pass its
 * wait would have met only frames that kept theirs.
 */
final class Waits {
  /**
   * In one update, a line's jitters only rise after so many rounds, and go straight to their limit
   * after so many.
   */
  private static final int FREE_ROUNDS = 12;

  private static final int MOST_ROUNDS = 60;
  private static final int STEPS_PER_VISIT = 12;

  private record Turn(ClassLine line, double rank) {}

  private final Journal journal;
  private final boolean blind;
  private final boolean exact;
  private final Consumer<ClassLine> onChange;
  private final PriorityQueue<Turn> turns =
      new PriorityQueue<>(
          Comparator.comparingDouble(Turn::rank).thenComparingInt(turn -> turn.line.outlet.link));
  private final List<ClassLine> touched = new ArrayList<>();
  private long steps;

  /** Unless it is exact, it overlooks a jitter that moves no step into a busy period. */
  Waits(Journal journal, boolean blind, boolean exact, Consumer<ClassLine> onChange) {
    this.journal = journal;
    this.blind = blind;
    this.exact = exact;
    this.onChange = onChange;
  }

  long steps() {
    return steps;
  }

  /**
   * Has the line worked out again: higher priorities first, and among those the ports near the
   * sources.
   */
  void touch(ClassLine line) {
    if (!line.dirty && line.isBounded()) {
      line.dirty = true;
      touched.add(line);
    }
  }

  /** The same for the lines that it feeds. */
  void touchNext(ClassLine line) {
    line.visits.forEach(visit -> visit.next.forEach(next -> touch(next.line)));
  }

  /** For when all changes since the last update are taken back. */
  void forget() {
    touched.forEach(line -> line.dirty = false);
    touched.clear();
  }

  void update() {
    List<ClassLine> done = new ArrayList<>();
    for (enqueue(); !turns.isEmpty(); enqueue()) {
      ClassLine line = turns.remove().line;
      line.dirty = false;
      if (line.isBounded()) {
        done.add(line);
        line.rounds++;
        serve(line);
        line.visits.forEach(this::pass);
        onChange.accept(line);
      }
    }
    done.forEach(line -> line.rounds = 0);
  }

  private void enqueue() {
    for (ClassLine line : touched) {
      double depth = 0;
      for (Visit visit : line.visits) {
        depth += visit.depth;
      }
      depth /= Math.max(1, line.visits.size());
      // A ring is gone round once before any of its ports has another turn.
      double order = depth / (depth + 1) + line.rounds;
      turns.add(new Turn(line, order / (order + 1) - line.priority));
    }
    touched.clear();
  }

  private void serve(ClassLine line) {
    Optional<Service> before = line.service;
    line.noteIn(journal);
    Optional<Service> alone = Service.of(line, blind);
    line.arrivals = alone.map(service -> new Arrivals(line, service.horizon(), blind));
    line.service = alone.map(service -> service.under(line.arrivals.orElseThrow().total()));
    for (ClassLine above : line.outlet.lines.subList(line.priority, line.outlet.lines.size())) {
      steps += STEPS_PER_VISIT * (1L + above.visits.size());
    }
    for (Visit visit : line.visits) {
      visit.noteIn(journal);
      visit.wait =
          line.service.isEmpty()
              ? Double.POSITIVE_INFINITY
              : line.arrivals.orElseThrow().longestWait(visit, line.service.get());
      steps +=
          STEPS_PER_VISIT + line.arrivals.map(arrivals -> 2 * arrivals.total().size()).orElse(0);
    }
    steps += line.service.map(service -> 8 * service.start().size()).orElse(0);
    if (line.isShaped()) {
      line.outlet.lines.subList(0, line.priority).forEach(this::touch);
      if (!shaping(before).equals(shaping(line.service))) {
        touchNext(line);
      }
    }
  }

  private static List<Double> shaping(Optional<Service> service) {
    return service.map(known -> List.of(known.credit(), known.slope())).orElse(List.of());
  }

  private void pass(Visit visit) {
    int rounds = visit.line.rounds;
    for (Visit next : visit.next) {
      double old = next.jitter;
      double jitter = Math.ceil(visit.jitterAfter());
      boolean moves = jitter > old || (jitter < old && rounds <= FREE_ROUNDS);
      Cap cap = rounds > MOST_ROUNDS ? Cap.NONE : visit.capAt(next);
      // Once it is given up, it stays so for this update.
      boolean reshapes =
          !cap.equals(next.cap) && (rounds <= FREE_ROUNDS || !next.cap.equals(Cap.NONE));
      if (moves || reshapes) {
        next.noteIn(journal);
        next.jitter = !moves ? old : rounds > MOST_ROUNDS ? next.mostJitter() : jitter;
        next.cap = reshapes ? cap : next.cap;
        touchFrom(next, reshapes ? 0 : next.period - Math.max(old, next.jitter));
      }
    }
  }

  /** The flow's arrivals at the port have changed from that time of a busy period on. */
  private void touchFrom(Visit visit, double time) {
    for (ClassLine line : visit.line.outlet.lines.subList(0, visit.line.priority + 1)) {
      if (exact
          || line.service
              .filter(
                  service -> time <= (line.isShaped() ? service.horizon() : visit.reach(service)))
              .isPresent()) {
        touch(line);
      }
    }
    if (!visit.line.dirty) {
      pass(visit);
    }
  }
}

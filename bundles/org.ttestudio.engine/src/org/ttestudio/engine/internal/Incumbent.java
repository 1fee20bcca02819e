package org.ttestudio.engine.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Periods;

/**
 * The best schedule so far and the lowest bound so far, which the phases of a solver close in on.
 */
public final class Incumbent {
  private final Run run;
  private final int[] candidates;
  private final long weightUnit;
  private Snapshot schedule;
  private long bound;

  /** The candidates are all flows that are not known to be impossible alone. */
  public Incumbent(Run run, int[] candidates, Snapshot first) {
    this.run = run;
    this.candidates = candidates;
    schedule = first;
    run.found(weight());
    long[] weights =
        Arrays.stream(candidates).mapToLong(flow -> run.tecg().flow(flow).weight()).toArray();
    weightUnit = Math.max(1, Arrays.stream(weights).reduce(0, Periods::gcd));
    bound = Arrays.stream(weights).sum();
  }

  public int[] candidates() {
    return candidates;
  }

  public Snapshot schedule() {
    return schedule;
  }

  public long weight() {
    return schedule.weight();
  }

  public long bound() {
    return bound;
  }

  /** Every schedule's weight is a multiple of this. */
  public long weightUnit() {
    return weightUnit;
  }

  public void offer(Snapshot other) {
    schedule = schedule.orBetter(other);
    run.found(weight());
  }

  /** Makes so many schedules side by side, offers them in their order, and returns them. */
  public Snapshot[] offerEach(int count, IntFunction<Snapshot> maker) {
    Snapshot[] found = new Snapshot[count];
    run.workers().forEach(count, index -> found[index] = maker.apply(index));
    Arrays.stream(found).forEach(this::offer);
    return found;
  }

  /** Takes a proved limit on the weight. */
  public void limitTo(long limit) {
    bound = Math.min(bound, limit - limit % weightUnit);
  }

  /** Tells the front end of an activity that is this far, unless the clock decides that. */
  public void report(String activity, double fraction) {
    run.progress(
        activity + ": weight " + weight() + " of at most " + bound,
        run.isTimed() ? run.timeUsed() : fraction);
  }

  /** Whether searching on is pointless, or no longer allowed. */
  public boolean isFinal() {
    return weight() >= bound || run.isSearchOver();
  }

  /** The frames of all candidates in a hypercycle: the size that effort is measured against. */
  public long frames() {
    return Arrays.stream(candidates)
        .mapToLong(flow -> run.tecg().problem().frames(run.tecg().flow(flow)))
        .sum();
  }

  /** Whether every candidate has to repeat in each period. */
  public boolean isAllCyclic() {
    return Arrays.stream(candidates)
        .allMatch(flow -> run.cycle(flow) == run.tecg().flow(flow).period());
  }
}

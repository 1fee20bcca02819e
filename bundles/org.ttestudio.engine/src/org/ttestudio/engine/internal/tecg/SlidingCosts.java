package org.ttestudio.engine.internal.tecg;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/** Costs under which a frame pays for every slot that it holds, in every repetition. */
public abstract class SlidingCosts implements EdgeCosts {
  /**
   * The price of a reserved slot, and the highest limit for a search. A hypercycle of them fits a
   * long.
   */
  public static final long BLOCKED = 1L << 37;

  protected final int hypercycle;
  protected int cycle = 1;
  private final long base;
  private @Nullable Timing timing;
  private int release;
  private int repetitions;
  private int lastLink = NONE;
  private int lastStart;
  private long cost;
  private long steps;

  /** Every slot costs {@code base} on top of its toll. */
  protected SlidingCosts(int hypercycle, long base) {
    this.hypercycle = hypercycle;
    this.base = base;
  }

  /** The tolls of a link in a slot of the cycle and in all its repetitions. */
  protected abstract long toll(int link, int slot);

  /** The tolls read so far. */
  public final long steps() {
    return steps;
  }

  @Override
  public void focus(Corridor corridor, int frameRelease, int frameCycle) {
    timing = corridor.timing();
    release = frameRelease;
    lastLink = NONE;
    cycle = frameCycle;
    repetitions = hypercycle / cycle;
  }

  @Override
  public final int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    int hold = Objects.requireNonNull(timing).hold(link);
    long sum = base * hold * repetitions;
    if (hold > cycle || sum >= ceiling) {
      return NONE;
    }
    int first = release + earliest;
    if (first >= cycle) {
      first %= cycle;
    }
    int end = first + hold < cycle ? first + hold : first + hold - cycle;
    if (link == lastLink && earliest == lastStart + 1) {
      // A search asks on from where it stopped, and a frame may hold thousands of slots.
      sum = cost + toll(link, before(end)) - toll(link, before(first));
    } else {
      for (int held = 0, slot = first; held < hold; held++, slot = next(slot)) {
        sum += toll(link, slot);
      }
    }
    // The window of held slots slides along; after a whole cycle it would only repeat itself.
    int last = Math.min(latest, earliest + cycle - 1);
    int start = earliest;
    while (sum >= ceiling && start < last) {
      sum += toll(link, end) - toll(link, first);
      first = next(first);
      end = next(end);
      start++;
    }
    steps += (long) (hold + start - earliest) * (repetitions + 3) / 4;
    cost = sum;
    lastLink = link;
    lastStart = start;
    return sum < ceiling ? start : NONE;
  }

  private int before(int slot) {
    return slot == 0 ? cycle - 1 : slot - 1;
  }

  private int next(int slot) {
    return slot + 1 == cycle ? 0 : slot + 1;
  }

  @Override
  public final long cost() {
    return cost;
  }

  @Override
  public final long floor() {
    return base * repetitions;
  }

  /** A table of tolls by link and slot, in which reserved slots are blocked and all others free. */
  public static long[][] idleTolls(Problem problem) {
    long[][] tolls = new long[problem.links().size()][problem.hypercycle()];
    for (Reservation reservation : problem.reservations()) {
      for (int slot = reservation.slot();
          slot < problem.hypercycle();
          slot += reservation.cycle()) {
        tolls[reservation.link()][slot] = BLOCKED;
      }
    }
    return tolls;
  }
}

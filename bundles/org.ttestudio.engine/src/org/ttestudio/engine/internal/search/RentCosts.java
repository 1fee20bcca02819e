package org.ttestudio.engine.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;

/**
 * What a frame pays for the tenants that it would turn out. A link is priced when first asked for.
 */
final class RentCosts implements EdgeCosts {
  private static final long HOP = Tenants.FIRST_RENT / 8;

  private final Tenants tenants;
  private final int flow;
  private final FramePaths paths;
  private final SplittableRandom random;
  private final BooleanSupplier spent;
  private final Map<Integer, long[]> rows = new HashMap<>();
  private int release;
  private long cost;
  private long steps;

  /** Once the effort is spent, no further link is open. */
  RentCosts(
      Tenants tenants, int flow, FramePaths paths, SplittableRandom random, BooleanSupplier spent) {
    this.tenants = tenants;
    this.flow = flow;
    this.paths = paths;
    this.random = random;
    this.spent = spent;
  }

  long steps() {
    return steps;
  }

  /** For when tenants or rents have changed. */
  void forget() {
    rows.clear();
  }

  /** Closes the starts that would meet a frame of the flow itself. */
  void close(int link, int slot) {
    long[] row = rows.get(link);
    int hold = paths.timing().hold(link);
    for (int near = 1 - hold; row != null && near < hold; near++) {
      row[Math.floorMod(slot + near, paths.cycle())] = Tenants.CLOSED;
    }
  }

  @Override
  public void focus(Corridor corridor, int frameRelease, int cycle) {
    release = frameRelease;
  }

  @Override
  public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    if (ceiling <= HOP || (!rows.containsKey(link) && spent.getAsBoolean())) {
      return NONE;
    }
    long[] row = rows.computeIfAbsent(link, this::price);
    long limit = Math.min(ceiling, Tenants.CLOSED / 2);
    int last = Math.min(latest, earliest + paths.cycle() - 1);
    for (int start = earliest; start <= last; start++) {
      cost = HOP + Math.max(0, row[(release + start) % paths.cycle()]);
      if (cost < limit) {
        steps += (start - earliest) / 4;
        return start;
      }
    }
    steps += Math.max(0, last - earliest) / 4;
    return NONE;
  }

  /** A random stretch of the cycle costs a little more, so that ties fall differently each time. */
  private long[] price(int link) {
    int cycle = paths.cycle();
    long[] row = new long[cycle + 1];
    tenants.price(flow, link, paths.timing().hold(link), cycle, row);
    int first = random.nextInt(cycle);
    long extra = random.nextLong(2 * HOP);
    for (int offset = random.nextInt(cycle + 1) - 1; offset >= 0; offset--) {
      row[(first + offset) % cycle] += extra;
    }
    return row;
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long floor() {
    return HOP;
  }
}

package org.ttestudio.engine.internal.search;

import java.util.SplittableRandom;
import org.ttestudio.engine.internal.tecg.FreeSlotCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;

/** Free slots at costs that differ from one attempt to the next, so that no two rebuild alike. */
final class NoisyCosts extends FreeSlotCosts {
  private static final long HOP = 100;
  private static final int NOISE = 150;

  /** A link that is still idle can take flows of any period, so it is worth sparing. */
  private static final long IDLE_LINK = 100;

  private long salt;

  NoisyCosts(Occupancy occupancy) {
    super(occupancy);
  }

  void reshuffle(SplittableRandom random) {
    salt = random.nextLong();
  }

  long noise(int link) {
    long mixed = (salt + link) * 0x9E3779B97F4A7C15L;
    return (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 40) % NOISE;
  }

  @Override
  protected long linkCost(int link, int release, int deadline) {
    return HOP + noise(link) + (occupancy.taken(link) == 0 ? IDLE_LINK : 0);
  }

  @Override
  public long floor() {
    return HOP;
  }
}

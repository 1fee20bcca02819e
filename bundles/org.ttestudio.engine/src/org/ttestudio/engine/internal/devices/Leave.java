package org.ttestudio.engine.internal.devices;

import java.util.List;
import java.util.SplittableRandom;

/**
 * What a flow may do to find a place, from the most careful to the least. Each includes those
 * before it.
 */
enum Leave {
  PLAIN,
  /** May have the gaps of a list closed, at the cost of other traffic. */
  CLOSING,
  /** May take priority 7. */
  CONTROL,
  /**
   * May share a window with the frame before it at its source, and so be handed over at the last
   * instant only.
   */
  ABUTTING,
  /** May pay no heed to the folds, so long as some list fits. */
  UNFOLDED;

  /** Some leave that this one includes; most often this one itself. */
  Leave draw(SplittableRandom random) {
    List<Leave> all = List.of(values());
    return all.get(Math.min(all.indexOf(this), 1 + random.nextInt(all.size())));
  }

  boolean allows(Leave other) {
    return compareTo(other) >= 0;
  }
}

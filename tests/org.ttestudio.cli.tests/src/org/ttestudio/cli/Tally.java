package org.ttestudio.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Collectors;

/** What a soak has seen. Any thread may add to it. */
final class Tally {
  enum Item {
    SPECS,
    FLOWS,
    SCHEDULES,
    SEARCHES_CUT_SHORT,
    REJECTED_FLOWS,
    REPLAYS,
    DAMAGED_FILES,
    DAMAGED_BUT_USABLE,
    FAILED_SEEDS
  }

  private final AtomicLongArray counts = new AtomicLongArray(Item.values().length);

  void add(Item item, long count) {
    counts.addAndGet(item.ordinal(), count);
  }

  @Override
  public String toString() {
    return Arrays.stream(Item.values())
        .map(
            item ->
                counts.get(item.ordinal())
                    + " "
                    + item.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .collect(Collectors.joining(", "));
  }
}

package org.ttestudio.replay.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.replay.device.Recovery;
import org.ttestudio.replay.device.Setup;

/**
 * Tells the first copy of a frame from its duplicates, as one destination would. Its table and its
 * 802.1CB must each get that right, since a user may rely on either.
 */
public final class Duplicates {
  private final Map<Integer, Long> firstArrivals = new HashMap<>();
  private final Map<Recovery, Recovery.History> histories = new HashMap<>();

  /** Takes a frame by its number in the flow. Returns what is wrong with its fate, if anything. */
  public Optional<String> arrive(int number, Setup.Receive entry, long time) {
    Long first = firstArrivals.putIfAbsent(number, time);
    if (entry.recovery().isPresent()) {
      boolean passes =
          histories
              .computeIfAbsent(entry.recovery().get(), Recovery.History::new)
              .passes(number, time);
      if (passes != (first == null)) {
        return Optional.of(
            passes
                ? "is delivered twice, since frer.xml lets its duplicate pass"
                : "is dropped by frer.xml, though it is no duplicate");
      }
    }
    if (first == null) {
      return Optional.empty();
    }
    if (entry.copies() < 2 || !entry.numbered().orElse(false)) {
      return Optional.of("is delivered twice, since its receiver looks for no numbered copies");
    }
    return time - first > entry.duplicateNanos()
        ? Optional.of(
            "is delivered twice, since its duplicate comes %s ns after it, and is dropped for only %s ns"
                .formatted(time - first, entry.duplicateNanos()))
        : Optional.empty();
  }
}

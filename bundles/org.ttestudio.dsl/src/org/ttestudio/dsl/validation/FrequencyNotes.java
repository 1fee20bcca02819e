package org.ttestudio.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.RoundedFrequency;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Quantity;

/**
 * Points out valid periods such as 16.667 ms, which drift against the frequency that they stand
 * for.
 */
final class FrequencyNotes {
  /** With fewer, too many periods that are meant as written lie near a round frequency. */
  private static final int LEAST_DIGITS = 4;

  private FrequencyNotes() {}

  /** One note, and one fix, serves all periods of the same frequency. */
  static void report(List<Quantity> periods, SlotClock clock, Reporter reporter) {
    Map<String, List<Quantity>> byFrequency = new LinkedHashMap<>();
    for (Quantity period : periods) {
      RoundedFrequency.of(period)
          .filter(
              hertz ->
                  period.getAmount().stripTrailingZeros().precision() >= LEAST_DIGITS
                      && clock.isWholeSlots(clock.nanos(period)))
          .ifPresent(
              hertz -> byFrequency.computeIfAbsent(hertz, unused -> new ArrayList<>()).add(period));
    }
    byFrequency.forEach(
        (hertz, alike) ->
            reporter.info(
                Span.ofValue(alike.get(0)),
                "a period of "
                    + Times.written(alike.get(0))
                    + " is not exactly "
                    + hertz
                    + ", and drifts against it; write "
                    + hertz
                    + " if that is meant",
                RoundedFrequency.fix(
                    "Change to "
                        + hertz
                        + (alike.size() > 1 ? " in " + alike.size() + " flows" : ""),
                    alike)));
  }
}

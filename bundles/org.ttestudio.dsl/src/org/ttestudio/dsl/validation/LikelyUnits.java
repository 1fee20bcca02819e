package org.ttestudio.dsl.validation;

import java.util.Comparator;
import java.util.List;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.model.spec.Jitter;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.SlotLength;

/**
 * Guesses the unit of a bare number, by how near each brings it to what such a value usually is.
 */
final class LikelyUnits {
  private static final double USUAL_PERIOD_NANOS = 1e6;
  private static final double USUAL_DELAY_NANOS = 3e3;
  private static final double USUAL_BITS_PER_SECOND = 3e8;

  private LikelyUnits() {}

  /** The same units, the likeliest first. Slots and frequencies come last. */
  static List<String> first(List<String> units, Quantity quantity) {
    boolean isRate = Dimension.of(quantity) == Dimension.RATE;
    double usualTime =
        QuantityRules.isDelay(quantity)
                || quantity instanceof SlotLength
                || quantity instanceof Jitter
            ? USUAL_DELAY_NANOS
            : USUAL_PERIOD_NANOS;
    double share =
        quantity.getAmount().doubleValue() / (isRate ? USUAL_BITS_PER_SECOND : usualTime);
    return units.stream()
        .sorted(
            Comparator.comparingDouble(
                symbol ->
                    Units.find(symbol, isRate ? Units.Kind.RATE : Units.Kind.TIME)
                        .map(unit -> Math.abs(Math.log(share * unit.factor().doubleValue())))
                        .orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }
}

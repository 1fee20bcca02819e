package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.model.spec.Quantity;

/** What a quantity measures, and the units that it may have. */
public enum Dimension {
  /** In nanoseconds. */
  TIME("a time", List.of("ns", "us", "ms", "s", "slots")),
  /** The time between packets, or their frequency in hertz. */
  PERIOD("a period", List.of("ns", "us", "ms", "s", "slots", "Hz", "kHz")),
  /** In bits per second. */
  RATE("a rate", List.of("Mbps", "Gbps")),
  /** In bytes. */
  SIZE("a size", List.of("B")),
  /** In percent. */
  SHARE("a share", List.of("%")),
  COUNT("a number", List.of());

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> units;

  Dimension(String noun, List<String> units) {
    this.noun = noun;
    this.units = units;
  }

  public static Dimension of(Quantity quantity) {
    return Terms.of(quantity).dimension();
  }

  public String noun() {
    return noun;
  }

  /** The usual spellings. */
  public List<String> units() {
    return units;
  }

  /** The usual spellings, and a few of the others that {@link Units} knows. */
  public List<String> offeredUnits() {
    return switch (this) {
      case RATE -> List.of("kbps", "Mbps", "Gbps", "Mbit/s", "Gbit/s");
      case SIZE -> List.of("B", "kB", "KiB", "bit");
      default -> units;
    };
  }

  public boolean accepts(String unit) {
    return find(unit).isPresent() || (isTime() && isSlots(unit)) || units.contains(unit);
  }

  /** Whether any dimension accepts the word. */
  public static boolean isUnit(String word) {
    return Arrays.stream(values()).anyMatch(dimension -> dimension.accepts(word));
  }

  /** What the table of units has for this dimension. */
  public List<Units.Kind> kinds() {
    return switch (this) {
      case TIME -> List.of(Units.Kind.TIME);
      case PERIOD -> List.of(Units.Kind.TIME, Units.Kind.FREQUENCY);
      case RATE -> List.of(Units.Kind.RATE);
      case SIZE -> List.of(Units.Kind.SIZE);
      case SHARE, COUNT -> List.of();
    };
  }

  private Optional<Units.Unit> find(String unit) {
    for (Units.Kind kind : kinds()) {
      Optional<Units.Unit> found = Units.find(unit, kind);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  public boolean isTime() {
    return this == TIME || this == PERIOD;
  }

  public static boolean isFrequency(@Nullable String unit) {
    return unit != null && Units.find(unit, Units.Kind.FREQUENCY).isPresent();
  }

  public static boolean isSlots(@Nullable String unit) {
    return "slot".equals(unit) || "slots".equals(unit);
  }

  /** A quantity with a valid unit other than slots, in its dimension's base unit. */
  public static BigDecimal inBaseUnit(Quantity quantity) {
    return quantity.getUnit() == null || of(quantity) == SHARE
        ? quantity.getAmount()
        : quantity.getAmount().multiply(ofUnit(quantity).factor());
  }

  /** Also of a frequency where a time is due, so that a fix can offer that time. */
  private static Units.Unit ofUnit(Quantity quantity) {
    Dimension dimension = of(quantity);
    return (dimension == TIME ? PERIOD : dimension).find(quantity.getUnit()).orElseThrow();
  }
}

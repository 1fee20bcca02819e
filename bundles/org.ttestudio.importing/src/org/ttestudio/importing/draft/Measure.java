package org.ttestudio.importing.draft;

import java.math.BigDecimal;
import java.util.Optional;
import org.ttestudio.dsl.meaning.Units;

/** What the numbers of a column measure, and the units that they may have. */
public enum Measure {
  TIME("ns, us, ms or s", "us"),
  FREQUENCY("Hz or kHz", "Hz"),
  RATE("Mbps or Gbps", "Mbps"),
  SIZE("B, kB, KiB or bit", "B"),
  NONE("no unit", "");

  public final String usual;
  public final String example;

  Measure(String usual, String example) {
    this.usual = usual;
    this.example = example;
  }

  /** That of a known unit, also of an ambiguous one. */
  public static Measure of(String unit) {
    return Units.meanings(unit).stream()
        .findFirst()
        .map(found -> valueOf(found.kind().name()))
        .orElse(NONE);
  }

  /** How many of the base unit one of this unit is. */
  public Optional<BigDecimal> factor(String unit) {
    return kind().flatMap(kind -> Units.find(unit, kind)).map(Units.Unit::factor);
  }

  /** Why a unit has no factor, with the remedy. */
  public String refusal(String unit) {
    return kind()
        .flatMap(kind -> Units.doubt(unit, kind))
        .orElse("the unit '" + unit + "' is unknown here; give " + usual);
  }

  /** Whether it is a unit of this measure, perhaps an ambiguous one. */
  public boolean has(String unit) {
    return kind().filter(kind -> !Units.meanings(unit, kind).isEmpty()).isPresent();
  }

  private Optional<Units.Kind> kind() {
    return this == NONE ? Optional.empty() : Optional.of(Units.Kind.valueOf(name()));
  }
}

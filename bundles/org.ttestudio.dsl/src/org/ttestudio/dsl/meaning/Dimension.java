package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ttestudio.model.spec.Buffer;
import org.ttestudio.model.spec.Copies;
import org.ttestudio.model.spec.CutThrough;
import org.ttestudio.model.spec.DefaultRate;
import org.ttestudio.model.spec.FlowVlan;
import org.ttestudio.model.spec.Gates;
import org.ttestudio.model.spec.GuardBand;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.PortNumber;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.Size;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.VlanId;
import org.ttestudio.model.spec.Weight;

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
  COUNT("a number", List.of());

  /** Powers of ten. The micro sign and the Greek letter look alike, so both are taken. */
  private static final Map<String, Integer> EXPONENTS =
      Map.ofEntries(
          Map.entry("ns", 0),
          Map.entry("us", 3),
          Map.entry("\u00b5s", 3),
          Map.entry("\u03bcs", 3),
          Map.entry("ms", 6),
          Map.entry("s", 9),
          Map.entry("Hz", 0),
          Map.entry("kHz", 3),
          Map.entry("Mbps", 6),
          Map.entry("Gbps", 9),
          Map.entry("B", 0));

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> units;

  Dimension(String noun, List<String> units) {
    this.noun = noun;
    this.units = units;
  }

  public static Dimension of(Quantity quantity) {
    if (quantity instanceof DefaultRate || quantity instanceof LinkRate) {
      return RATE;
    }
    if (quantity instanceof Mtu
        || quantity instanceof Size
        || quantity instanceof Buffer
        || quantity instanceof GuardBand
        || quantity instanceof CutThrough) {
      return SIZE;
    }
    if (quantity instanceof Period) {
      return PERIOD;
    }
    boolean counts =
        quantity instanceof Weight
            || quantity instanceof Copies
            || (quantity instanceof SlotNumber && quantity.getUnit() == null)
            || quantity instanceof Queues
            || quantity instanceof Gates
            || quantity instanceof Priority
            || quantity instanceof FlowVlan
            || quantity instanceof PortNumber
            || quantity instanceof VlanId;
    return counts ? COUNT : TIME;
  }

  public String noun() {
    return noun;
  }

  /** The usual spellings. */
  public List<String> units() {
    return units;
  }

  public boolean accepts(String unit) {
    return units.contains(unit)
        || (isTime() && (isSlots(unit) || unit.equals("\u00b5s") || unit.equals("\u03bcs")));
  }

  public boolean isTime() {
    return this == TIME || this == PERIOD;
  }

  public static boolean isFrequency(@Nullable String unit) {
    return "Hz".equals(unit) || "kHz".equals(unit);
  }

  public static boolean isSlots(@Nullable String unit) {
    return "slot".equals(unit) || "slots".equals(unit);
  }

  /** A quantity with a valid unit other than slots, in its dimension's base unit. */
  public static BigDecimal inBaseUnit(Quantity quantity) {
    return quantity.getUnit() == null
        ? quantity.getAmount()
        : quantity
            .getAmount()
            .scaleByPowerOfTen(Objects.requireNonNull(EXPONENTS.get(quantity.getUnit())));
  }
}

package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The units of specs and of imported files. It needs neither Xtext nor EMF. Case counts only where
 * it tells two units apart, as in Mbps and MBps.
 */
public final class Units {
  /** What a unit measures. */
  public enum Kind {
    /** In nanoseconds. */
    TIME,
    /** In hertz. */
    FREQUENCY,
    /** In bits per second. */
    RATE,
    /** In bytes. */
    SIZE
  }

  /** One of this unit is {@code factor} of its kind's base unit. */
  public record Unit(String symbol, Kind kind, BigDecimal factor) {}

  private record Prefix(String symbol, String word, long factor) {}

  private static final Prefix NONE = new Prefix("", "", 1);
  private static final Prefix KILO = new Prefix("k", "kilo", 1_000);
  private static final Prefix MEGA = new Prefix("M", "mega", 1_000_000);
  private static final Prefix GIGA = new Prefix("G", "giga", 1_000_000_000);
  private static final List<Prefix> DECIMAL = List.of(NONE, KILO, MEGA, GIGA);
  private static final List<Prefix> BINARY =
      List.of(new Prefix("Ki", "kibi", 1 << 10), new Prefix("Mi", "mebi", 1 << 20));
  private static final Pattern SHORT_RATE = Pattern.compile("[MG]|(?i:[kmg]bits?)");
  private static final BigDecimal BYTES_IN_A_BIT = new BigDecimal("0.125");

  /** Spellings that mean this in their own case, whatever they mean in another. */
  private static final Map<String, List<Unit>> AS_WRITTEN = new HashMap<>();

  /** By the spelling in lower case. */
  private static final Map<String, List<Unit>> IN_ANY_CASE = new HashMap<>();

  static {
    addTime("ns", 1, "nsec", "nanosecond");
    addTime("us", 1_000, "usec", "microsecond");
    addTime("ms", 1_000_000, "msec", "millisecond");
    addTime("s", 1_000_000_000, "sec", "second");
    for (Prefix prefix : List.of(NONE, KILO)) {
      Unit hertz = unit(prefix.symbol() + "Hz", Kind.FREQUENCY, prefix.factor());
      add(hertz, prefix.word() + "hertz");
    }
    DECIMAL.forEach(Units::addBits);
    DECIMAL.forEach(Units::addBytes);
    BINARY.forEach(Units::addBytes);
    add(unit("bit/ns", Kind.RATE, GIGA.factor()), "bits/ns");
    add(unit("bit/us", Kind.RATE, MEGA.factor()), "bits/us");
    // Some mean 1000 B by KB, and as many mean 1024 B.
    AS_WRITTEN.put("KB", List.of(meanings("kB").get(0), meanings("KiB").get(0)));
  }

  private Units() {}

  /** Empty if the spelling is unknown, ambiguous, or of another kind. */
  public static Optional<Unit> find(String spelling, Kind kind) {
    List<Unit> units = meanings(spelling, kind);
    return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
  }

  /** All that a spelling may mean: nothing if it is unknown, and several if it is ambiguous. */
  public static List<Unit> meanings(String spelling) {
    // The micro sign and the Greek letter look alike, so both are taken.
    String plain = spelling.replace('\u00b5', 'u').replace('\u03bc', 'u').replace(" ", "");
    List<Unit> units = AS_WRITTEN.get(plain);
    return List.copyOf(
        units != null
            ? units
            : IN_ANY_CASE.getOrDefault(plain.toLowerCase(Locale.ROOT), List.of()));
  }

  /** Where a rate is due, {@code 1G} and {@code 100 Mbit} are rates too. */
  public static List<Unit> meanings(String spelling, Kind kind) {
    boolean isShortRate = kind == Kind.RATE && SHORT_RATE.matcher(spelling).matches();
    List<Unit> units = meanings(isShortRate ? spelling.charAt(0) + "bit/s" : spelling);
    // All meanings of a spelling are of one kind.
    return units.isEmpty() || units.get(0).kind() == kind ? units : List.of();
  }

  /** Why an ambiguous spelling is refused, with the remedy; empty for any other. */
  public static Optional<String> doubt(String spelling, Kind kind) {
    List<Unit> units = meanings(spelling, kind);
    if (units.size() < 2) {
      return Optional.empty();
    }
    String first = units.get(0).symbol();
    String choice = first.equals("kB") ? "1000 or 1024 bytes" : "bits or bytes";
    return Optional.of(
        "'"
            + spelling
            + "' could mean "
            + choice
            + "; write "
            + first
            + " or "
            + units.get(1).symbol());
  }

  private static void addTime(String symbol, long nanos, String brief, String word) {
    add(unit(symbol, Kind.TIME, nanos), brief, brief + "s", word, word + "s");
  }

  private static void addBits(Prefix prefix) {
    String symbol = prefix.symbol();
    Unit size =
        new Unit(
            symbol + "bit",
            Kind.SIZE,
            BYTES_IN_A_BIT.multiply(BigDecimal.valueOf(prefix.factor())));
    Unit rate = unit(symbol + "bps", Kind.RATE, prefix.factor());
    // A small b is often a careless B in a size, but not in a rate.
    add(size, symbol + "b");
    addNames(size, rate, prefix, "bit");
    addRate(rate, prefix, "b");
  }

  private static void addBytes(Prefix prefix) {
    String symbol = prefix.symbol();
    Unit size = unit(symbol + "B", Kind.SIZE, prefix.factor());
    Unit rate = unit(symbol + "B/s", Kind.RATE, 8 * prefix.factor());
    add(size);
    AS_WRITTEN.put(size.symbol(), List.of(size));
    addNames(size, rate, prefix, "byte");
    addNames(size, rate, prefix, "octet");
    addRate(rate, prefix, "B");
  }

  private static void addNames(Unit size, Unit rate, Prefix prefix, String name) {
    for (String start : List.of(prefix.symbol(), prefix.word())) {
      for (String word : List.of(start + name, start + name + "s")) {
        add(size, word);
        add(rate, word + "/s", word + "/sec", word + "ps");
      }
    }
  }

  /** The letter keeps its case; in capitals throughout, the spelling could be either. */
  private static void addRate(Unit rate, Prefix prefix, String letter) {
    String symbol = prefix.symbol();
    for (String end : List.of("ps", "/s", "/sec")) {
      add(rate, symbol + letter + end);
      for (String start :
          List.of(symbol, symbol.toLowerCase(Locale.ROOT), symbol.toUpperCase(Locale.ROOT))) {
        AS_WRITTEN.put(start + letter + end, List.of(rate));
      }
    }
  }

  private static void add(Unit unit, String... others) {
    List<String> spellings = new ArrayList<>(List.of(others));
    spellings.add(unit.symbol());
    for (String spelling : spellings) {
      List<Unit> units =
          IN_ANY_CASE.computeIfAbsent(spelling.toLowerCase(Locale.ROOT), key -> new ArrayList<>());
      if (!units.contains(unit)) {
        units.add(unit);
      }
    }
  }

  private static Unit unit(String symbol, Kind kind, long factor) {
    return new Unit(symbol, kind, BigDecimal.valueOf(factor));
  }
}

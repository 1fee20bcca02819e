package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column holds, and the units that it may have. */
enum Measure {
  TIME("ns, us, ms or s"),
  RATE("Mbps or Gbps"),
  SIZE("B"),
  COUNT("");

  /** Its spellings are in lower case. */
  private record Unit(Measure measure, long factor, List<String> spellings) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(TIME, 1, List.of("ns", "nanoseconds")),
          new Unit(TIME, 1_000, List.of("us", "\u00b5s", "\u03bcs", "usec", "microseconds")),
          new Unit(TIME, 1_000_000, List.of("ms", "msec", "milliseconds")),
          new Unit(TIME, 1_000_000_000, List.of("s", "sec", "seconds")),
          new Unit(RATE, 1, List.of("bps", "bit/s")),
          new Unit(RATE, 1_000, List.of("kbps", "kbit/s")),
          new Unit(RATE, 1_000_000, List.of("mbps", "mbit/s")),
          new Unit(RATE, 1_000_000_000, List.of("gbps", "gbit/s", "bit/ns")),
          new Unit(SIZE, 1, List.of("b", "byte", "bytes", "octets")),
          new Unit(SIZE, 1024, List.of("kib")));

  final String usual;

  Measure(String usual) {
    this.usual = usual;
  }

  /** How many of the base unit one of this unit is. */
  Optional<BigDecimal> factor(String unit) {
    String wanted = unit.toLowerCase(Locale.ROOT);
    return UNITS.stream()
        .filter(each -> each.measure() == this && each.spellings().contains(wanted))
        .findFirst()
        .map(each -> BigDecimal.valueOf(each.factor()));
  }
}

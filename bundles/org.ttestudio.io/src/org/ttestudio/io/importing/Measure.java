package org.ttestudio.io.importing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a column holds, and the units that it may have. */
enum Measure {
  TIME(
      "ns, us, ms or s",
      "ns=1 us=1e3 \u00b5s=1e3 \u03bcs=1e3 usec=1e3 ms=1e6 msec=1e6 s=1e9 sec=1e9 nanoseconds=1 microseconds=1e3 milliseconds=1e6 seconds=1e9"),
  RATE(
      "Mbps or Gbps",
      "bps=1 bit/s=1 kbps=1e3 kbit/s=1e3 mbps=1e6 mbit/s=1e6 gbps=1e9 gbit/s=1e9 bit/ns=1e9"),
  SIZE("B", "b=1 byte=1 bytes=1 octets=1 kib=1024"),
  COUNT("", "");

  final String usual;
  private final String factors;

  Measure(String usual, String factors) {
    this.usual = usual;
    this.factors = factors;
  }

  /** How many of the base unit one of this unit is. */
  Optional<BigDecimal> factor(String unit) {
    String wanted = unit.toLowerCase(Locale.ROOT) + "=";
    return Arrays.stream(factors.split(" "))
        .filter(each -> each.startsWith(wanted))
        .findFirst()
        .map(each -> new BigDecimal(each.substring(wanted.length())));
  }
}

package org.ttestudio.dsl.meaning;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.Test;
import org.ttestudio.dsl.ParsedSpec;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.meaning.Units.Kind;
import org.ttestudio.model.spec.Quantity;

public class UnitsTest {
  @Test
  public void ratesTellBitsFromBytes() {
    assertFactor(
        "1e6",
        Kind.RATE,
        "Mbps",
        "mbps",
        "Mbit/s",
        "MBit/s",
        "Mb/s",
        "Mbits/sec",
        "M",
        "Mbit",
        "bit/us");
    assertFactor("8e6", Kind.RATE, "MBps", "MB/s", "Mbyte/s", "megabytes/s");
    assertFactor("1e9", Kind.RATE, "Gbps", "Gb/s", "GBIT/S", "G", "bit/ns");
    assertFactor("1e3", Kind.RATE, "kbps", "Kbps", "kbit/s");
    assertFactor("1", Kind.RATE, "bps", "bit/s", "b/s");
    assertFactor("8", Kind.RATE, "Bps", "B/s", "bytes/s");
  }

  @Test
  public void sizesAreInBytes() {
    assertFactor("1", Kind.SIZE, "B", "byte", "Bytes", "octets");
    assertFactor("1000", Kind.SIZE, "kB", "kbyte", "kilobytes");
    assertFactor("1024", Kind.SIZE, "KiB", "kib");
    assertFactor("0.125", Kind.SIZE, "bit", "bits");
    assertFactor("125", Kind.SIZE, "kbit");
  }

  @Test
  public void timesAndFrequencies() {
    assertFactor("1e3", Kind.TIME, "us", "\u00b5s", "\u03bcs", "\u00b5sec", "microseconds");
    assertFactor("1e6", Kind.TIME, "ms", "MS", "msec");
    assertFactor("1e3", Kind.FREQUENCY, "kHz", "KHz", "khz");
  }

  @Test
  public void ambiguousSpellingsAreRefusedWithTheirMeanings() {
    for (String size : List.of("b", "kb", "Kb", "Mb", "KB")) {
      assertEquals(size, Optional.empty(), Units.find(size, Kind.SIZE));
      assertTrue(size, Units.doubt(size, Kind.SIZE).isPresent());
    }
    assertEquals(
        Optional.of("'MBPS' could mean bits or bytes; write Mbps or MB/s"),
        Units.doubt("MBPS", Kind.RATE));
    assertEquals(
        Optional.of("'KB' could mean 1000 or 1024 bytes; write kB or KiB"),
        Units.doubt("KB", Kind.SIZE));
  }

  @Test
  public void aUnitServesOnlyItsKind() {
    assertEquals(Optional.empty(), Units.find("Mbps", Kind.SIZE));
    assertEquals(Optional.empty(), Units.find("MB", Kind.RATE));
    assertEquals(Optional.empty(), Units.find("M", Kind.SIZE));
    assertEquals(Optional.empty(), Units.find("Hz", Kind.TIME));
  }

  @Test
  public void specsCountInEveryUnit() {
    ParsedSpec spec =
        SpecParser.parse(
            """
        network bit
        rate 12.5 MB/s// a comment
        mtu 2KiB
        switch kB, bytes
        link kB -- bytes rate 1 Gbit / s latency 2 usec
        flow Hz from kB to bytes period 2 KHz size 8000 bit
        """);
    assertEquals(List.of(), spec.diagnostics());
    assertEquals(
        List.of(100_000_000L, 2048L, 1_000_000_000L, 2000L, 2000L, 1000L),
        EcoreUtil2.getAllContentsOfType(spec.network().orElseThrow(), Quantity.class).stream()
            .map(quantity -> Dimension.inBaseUnit(quantity).longValueExact())
            .toList());
    assertTrue(spec.formatted().contains("rate 1 Gbit/s latency"));
  }

  private static void assertFactor(String factor, Kind kind, String... spellings) {
    for (String spelling : spellings) {
      assertEquals(
          spelling,
          Optional.of(0),
          Units.find(spelling, kind).map(unit -> unit.factor().compareTo(new BigDecimal(factor))));
    }
  }
}

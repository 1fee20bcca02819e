package org.ttestudio.dsl;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class QuickFixTest {
  private static final String HEAD = "network N\r\nslot 1 us\r\n";

  @Test
  public void aTrailingSettingIsMovedOrRemoved() {
    assertEquals(
        List.of("  switch a\r\n  mtu 99 B // why", "  switch a // why"),
        fixed("  switch a mtu 99 B // why"));
  }

  @Test
  public void anIndentedSettingIsOutdented() {
    assertEquals("switch a\r\nmtu 99 B", fixed("switch a\r\n\t mtu 99 B").get(0));
  }

  @Test
  public void trailingDevicesAreNarrowedToTheNodesOfTheLine() {
    assertEquals(
        "switch a, b\r\ndevice a, b queues 4", fixed("switch a, b devices queues 4").get(0));
  }

  @Test
  public void aNameWithADashIsMendedEverywhereButInCommentsAndLongerNames() {
    assertEquals(
        List.of("switch a_1,a-10 link a-10--a_1 // a-1"),
        fixed("switch a-1,a-10 link a-10--a-1 // a-1"));
  }

  @Test
  public void aRenamingNeverJoinsTwoNodes() {
    assertEquals(
        List.of("switch a_1_2, a_1 link a_1_2 -- a_1"), fixed("switch a.1, a_1 link a.1 -- a_1"));
  }

  @Test
  public void anAmbiguousUnitGetsEachMeaning() {
    assertEquals(List.of("mtu 2 kB", "mtu 2 KiB"), fixed("mtu 2 KB"));
    assertEquals(List.of("rate 8 Mbps", "rate 8 MB/s"), fixed("rate 8 MBPS"));
  }

  /** The text after each fix of its first diagnostic. */
  private static List<String> fixed(String statements) {
    return SpecParser.parse(HEAD + statements).diagnostics().get(0).fixes().stream()
        .map(fix -> fix.applyTo(HEAD + statements).substring(HEAD.length()))
        .toList();
  }
}

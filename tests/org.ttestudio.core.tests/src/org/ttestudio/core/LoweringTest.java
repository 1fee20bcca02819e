package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

public class LoweringTest {
  private static final Problem PLANT =
      Spec.of(
              """
      network Plant
      flow late from s to d period 90 us offset 20 us deadline 50 us
      flow big from s to d weight 3 size 3000 B period 2 slots cyclic route s, a, d
      rate 100 Mbps
      link s -- a
      link a -> d latency 0.5 slots rate 2.5 Gbps
      reserve s -- a every 150 us at 0, 5
      endsystem s, d
      switch a
      mtu 1000 B
      slot 15\u00b5s
      """)
          .problem()
          .orElseThrow();

  @Test
  public void linksTakeTheirOwnOrTheDefaultRate() {
    assertEquals(
        List.of(
            new Link(0, 2, 100_000_000, 0),
            new Link(2, 0, 100_000_000, 0),
            new Link(2, 1, 2_500_000_000L, 7_500_000)),
        PLANT.links());
    assertEquals(
        List.of(new Node("s", false), new Node("d", false), new Node("a", true)), PLANT.nodes());
  }

  @Test
  public void releaseIsRoundedUpAndTheDueTimeDown() {
    assertEquals(
        new Flow("late", 0, List.of(1), 6, 2, 10_000, 2, 0, 1, false, List.of()),
        PLANT.flows().get(0));
  }

  @Test
  public void attributesComeInAnyOrder() {
    Flow big = PLANT.flows().get(1);
    assertEquals(new Flow("big", 0, 1, 2, 0, 2, 3000, 3, true, List.of(0, 2)), big);
    assertEquals(4, PLANT.fragments(big));
    assertEquals(767, PLANT.frameSize(big));
  }

  @Test
  public void reservationsCountTowardsTheHypercycle() {
    assertEquals(30, PLANT.hypercycle());
    assertEquals(
        List.of(
            new Reservation(0, 10, 0),
            new Reservation(0, 10, 5),
            new Reservation(1, 10, 0),
            new Reservation(1, 10, 5)),
        PLANT.reservations());
  }

  @Test
  public void aRangeOfNumbersIncludesBothEnds() {
    assertEquals(List.of(0, 1, 2, 3, 9), reserved("0 to 3, 2 to 3, 9 to 9"));
  }

  @Test
  public void aTimeReservesTheSlotThatHoldsIt() {
    assertEquals(List.of(3, 2, 4, 1), reserved("30 us, 2 slots, 49.9 us, 1 slot"));
    assertEquals(List.of(3), reserved("30 us to 30 us"));
  }

  @Test
  public void aRangeOfTimesReservesTheSlotsThatItTouches() {
    assertEquals(List.of(1, 2), reserved("10 us to 30 us"));
    assertEquals(List.of(0, 1, 2, 3), reserved("9 us to 0.031 ms"));
    assertEquals(List.of(0, 1, 5, 8, 9), reserved("0 to 20 us, 5, 8 slots to 100 us"));
  }

  @Test
  public void aSlotStatementAfterAReservedSlotIsNoUnit() {
    Problem problem =
        Spec.of("network N switch a, b link a -> b reserve a -> b every 4 slots at 1\nslot 2 us")
            .problem()
            .orElseThrow();
    assertEquals(2000, problem.slotNanos());
    assertEquals(List.of(new Reservation(0, 4, 1)), problem.reservations());
  }

  private static List<Integer> reserved(String slots) {
    String start = "network N slot 10 us switch a, b link a -> b reserve a -> b every 100 us at ";
    return Spec.of(start + slots).problem().orElseThrow().reservations().stream()
        .map(Reservation::slot)
        .toList();
  }

  @Test
  public void tooManyLinkSlotsOrTransmissionsAreRefused() {
    String chain =
        "network Chain slot 1 us switch n0 "
            + IntStream.range(1, 120)
                .mapToObj(node -> "switch n" + node + " link n" + (node - 1) + " -> n" + node + " ")
                .collect(Collectors.joining());
    assertTrue(
        onlyMessage(chain + "flow f from n0 to n1 period 19 s")
            .contains("2,261,000,000 slots on all links"));
    assertTrue(
        onlyMessage(chain + "flow f from n0 to n119 period 2 us flow g from n0 to n1 period 2 s")
            .contains("cross links 119,000,001 times"));
  }

  private static String onlyMessage(String text) {
    assertEquals(1, Spec.of(text).diagnostics().size());
    return Spec.of(text).diagnostics().get(0).message();
  }
}

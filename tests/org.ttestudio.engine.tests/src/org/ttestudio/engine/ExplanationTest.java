package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Scheme;

public class ExplanationTest {
  @Test
  public void anOverloadedLinkComesWithItsFigures() {
    assertEquals(
        "impossible together with f0 and f1: they need 5 slots of s -> d in each hypercycle, where there are 4; fits if f0 is left out",
        lastReason(
            Problems.over("s>d").flow("s", "d", 2).flow("s", "d", 2).flow("s", "d", 4),
            Scheme.HFS));
  }

  @Test
  public void anOverloadedCutNamesAllItsLinks() {
    assertEquals(
        "impossible together with f0 and f1: they need 3 slots of s -> A and s -> B in each hypercycle, where there are 2; fits if f0 is left out",
        lastReason(
            Problems.over("s>A s>B A>d B>d")
                .flow("s", "d", 1, 0, 2, 0)
                .flow("s", "d", 1, 0, 2, 0)
                .flow("s", "d", 1, 0, 2, 0),
            Scheme.HFS));
  }

  @Test
  public void aCrowdedMomentOnAnIdleLinkIsFound() {
    assertEquals(
        "impossible together with f0: they need 2 slots of s -> d between 3 us and 4 us, where there is 1; fits with a deadline of 2 us; fits with offset any; fits if f0 is left out",
        lastReason(
            Problems.over("s>d").flow("s", "d", 100, 3, 1, 0).flow("s", "d", 100, 3, 1, 0),
            Scheme.HFS));
  }

  @Test
  public void collidingPeriodsAreNamed() {
    assertEquals(
        "impossible together with f0: both must cross s -> d, where frames that repeat every 3 and every 2 slots always collide: they hold 2 slots, and the greatest common divisor is 1; fits under HFS; fits with a period of 6 us; fits if f0 is left out",
        lastReason(Problems.over("s>d").flow("s", "d", 2).flow("s", "d", 3), Scheme.FCS));
  }

  @Test
  public void reservedSlotsCanMakeAFlowImpossibleAlone() {
    assertEquals(
        "impossible alone: it needs 1 slot of s -> d between 0 ns and 2 us, where there are 0; fits with a deadline of 3 us; fits with offset any",
        lastReason(
            Problems.over("s>d").reserve(0, 10, 0, 1).flow("s", "d", 10, 0, 2, 0), Scheme.HFS));
  }

  @Test
  public void aFlowThatAnotherOrderWouldAdmitIsOnlyNotPlaced() {
    assertEquals(
        "not placed by this search: the bottleneck is s -> d, 25% taken by f0; fits with a deadline of 2 us; fits with offset any; fits if f0 is left out",
        lastReason(Problems.over("s>d").flow("s", "d", 4).flow("s", "d", 4, 0, 1, 0), Scheme.HFS));
  }

  @Test
  public void aPacketTooLargeForItsPeriodGetsALongerOneOrAFasterCable() {
    Problems slow =
        new Problems()
            .link("s", "d", 100_000_000, 0)
            .link("d", "s", 100_000_000, 0)
            .flow("s", "d", 100, 0, 100, 1500);
    assertTrue(
        lastReason(slow, Scheme.HFS),
        lastReason(slow, Scheme.HFS)
            .endsWith(
                "; fits with a period of 200 us and that deadline; fits if s -- d runs at 1 Gbps"));
  }

  private static String lastReason(Problems problems, Scheme scheme) {
    List<Outcome> outcomes = problems.solve(scheme, Solver.LLF).outcomes();
    return ((Rejection) outcomes.get(outcomes.size() - 1)).reason();
  }
}

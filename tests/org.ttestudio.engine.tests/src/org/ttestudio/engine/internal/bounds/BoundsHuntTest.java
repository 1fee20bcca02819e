package org.ttestudio.engine.internal.bounds;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Hunts on random networks for a delay above a bound, and shows on planted errors that the hunt
 * bites. {@code -Dtte.seeds=N} runs it on more.
 */
public class BoundsHuntTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 200);

  private static final List<PlantedError> ERRORS =
      List.of(
          new PlantedError("no jitter step", "Visit", "jitter + wait + frame", "jitter + frame"),
          new PlantedError(
              "no blocking frame",
              "Outlet",
              "block = Math.max(block, lines.get(lower).largest());",
              ""),
          new PlantedError(
              "no other traffic", "Outlet", "double block = otherFrame;", "double block = 0;"),
          new PlantedError(
              "no guard before a closing", "Service", "outlet.guard(line.priority);", "0;"),
          new PlantedError(
              "a cable's cap without its frame",
              "Arrivals",
              "largest = Math.max(largest,",
              "largest = Math.min(largest,"),
          new PlantedError("no credit", "Service", "Curve.line(credit / slope,", "Curve.line(0,"),
          new PlantedError(
              "no debt of a higher shaper",
              "ClassLine",
              "Math.max(0, 1 - share()) * largest()",
              "0"),
          new PlantedError(
              "one busy period for all phases",
              "Phases",
              "if (back >= reach) {",
              "if (back >= 0) {"),
          new PlantedError(
              "a pace that ignores other flows",
              "Pacing",
              "atOnce * packet - pace",
              "atOnce * first.packet() - first.frame"),
          new PlantedError("fragments that never bunch up", "Visit", "cap.after(wait)", "cap"),
          new PlantedError(
              "no margin", "Outlet", "return margin + (isGated()", "return (isGated()"));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Optional<Hunt> hunt(Function<Scenario, Optional<Claimed>> analyst, int seed) {
    Scenario scenario = Scenario.draw(seed);
    return analyst.apply(scenario).map(claimed -> Hunt.on(scenario, claimed, seed));
  }

  @Test
  public void noFramePassesItsBoundOrItsBacklog() {
    List<Double> strains = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Optional<Hunt> hunt = hunt(new Analyst(), seed);
      assertEquals("seed " + seed, Optional.empty(), hunt.flatMap(Hunt::fault));
      hunt.ifPresent(done -> strains.addAll(done.strains()));
    }
    Collections.sort(strains);

    assertTrue("too few networks had bounds", strains.size() > SEEDS);
    assertTrue("the bounds are loose, or the hunt is blunt", strains.get(strains.size() / 2) > 0.6);
  }

  @Test
  public void eachPlantedErrorIsCaught() throws Exception {
    List<String> missed = new ArrayList<>();
    for (PlantedError error : ERRORS) {
      Function<Scenario, Optional<Claimed>> analyst = error.analyst(folder.newFolder().toPath());
      // Only a network whose bounds the error changes can show it.
      OptionalInt caught =
          IntStream.range(0, SEEDS)
              .filter(
                  seed ->
                      !analyst
                          .apply(Scenario.draw(seed))
                          .equals(new Analyst().apply(Scenario.draw(seed))))
              .filter(seed -> hunt(analyst, seed).flatMap(Hunt::fault).isPresent())
              .findFirst();

      if (caught.isEmpty()) {
        missed.add(error.name());
      }
    }
    assertEquals(List.of(), missed);
  }
}

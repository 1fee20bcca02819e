package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.ttestudio.core.Spec;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.ReplayVerdict;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.support.RandomNetwork;

/** What the planner claims holds for what is loaded, on random small specs with limits. */
@RunWith(Parameterized.class)
public class PlanningPropertiesTest {
  private static final int FIRST = Integer.getInteger("tte.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("tte.seeds", 20);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final List<String> faults = new ArrayList<>();

  @Parameterized.Parameter public boolean allClasses;

  @Parameterized.Parameters(name = "all classes: {0}")
  public static List<Boolean> kinds() {
    return List.of(false, true);
  }

  /** Checks one spec, and returns how many cases it met. */
  private interface Property {
    int check(Case given) throws Exception;
  }

  private final class Case {
    final int seed;
    final String text;
    final Set<Format> formats;
    final Answer answer;

    Case(int seed) throws FileProblem {
      this.seed = seed;
      Dice dice = new Dice(seed);
      text =
          allClasses
              ? RandomNetwork.withUnscheduled(seed, seed % 2 == 0)
              : LimitedNetwork.spec(dice);
      formats = Set.of(dice.pick(List.of(Format.values())));
      answer = plan(request(text));
    }

    Request request(String spec) {
      return Request.of(Spec.of(spec), Settings.builder().threads(1).build()).generating(formats);
    }

    int[] rejected() {
      return answer.scheduled().rejectedFlows().toArray();
    }

    void expect(boolean holds, String what) {
      if (!holds) {
        faults.add("seed " + seed + ": " + what);
      }
    }
  }

  private static Answer plan(Request request) throws FileProblem {
    return Pipeline.run(request, Monitor.SILENT);
  }

  private void assertHolds(int leastCases, Property property) throws Exception {
    int cases = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      cases += property.check(new Case(seed));
    }
    assertEquals(faults.size() + " of " + cases, "", String.join("\n", faults));
    assertTrue("only " + cases + " cases", cases >= leastCases);
  }

  /** Another rejected flow may gain more from the change, and then gets the room instead. */
  @Test
  public void eachOfferedRemedyAdmitsItsFlow() throws Exception {
    assertHolds(
        15,
        given -> {
          ScheduledSpec scheduled = given.answer.scheduled();
          List<AnyFlow> flows = scheduled.problem().allFlows();
          int tried = 0;
          for (int flow : given.rejected()) {
            for (Remedy remedy : scheduled.schedule().rejection(flow).orElseThrow().remedies()) {
              Optional<Fix> fix = scheduled.fix(flow, remedy);
              if (fix.isPresent()) {
                long leftOut =
                    remedy instanceof Remedy.LeaveOut others
                        ? others.flows().stream()
                            .mapToLong(other -> flows.get(other).weight())
                            .sum()
                        : 0;
                Answer mended = plan(given.request(fix.get().applyTo(given.text)));
                int index =
                    mended.scheduled().problem().allFlows().stream()
                        .map(AnyFlow::name)
                        .toList()
                        .indexOf(flows.get(flow).name());
                given.expect(
                    mended.schedule().isAdmitted(index)
                        || mended.schedule().weight()
                            >= scheduled.schedule().weight() + flows.get(flow).weight() - leftOut,
                    flows.get(flow).name() + " " + remedy.text());
                tried++;
              }
            }
          }
          return tried;
        });
  }

  @Test
  public void eachFallbackGeneratesAsItWasPromised() throws Exception {
    assertHolds(
        30,
        given -> {
          Path running = folder.newFolder().toPath();
          given.answer.configuration().orElseThrow().write(running);
          Request looking =
              Request.of(Spec.of(given.text), Settings.builder().build())
                  .using(Optional.of(new ScheduleFile(running)))
                  .moving(given.seed % 2);
          Failures failures = Failures.of(looking, plan(looking), Monitor.SILENT).orElseThrow();
          int restoring = 0;
          for (Failure failure : failures.worstFirst()) {
            Path file = folder.newFile().toPath();
            AtomicFiles.write(file, failures.scheduled(failure)::write);
            Answer degraded =
                plan(
                    given
                        .request(given.text)
                        .using(Optional.of(new ScheduleFile(file)))
                        .keeping(Optional.of(new ScheduleFile(running))));
            given.expect(
                degraded.configuration().isPresent()
                    && Running.of(degraded.schedule()).equals(Running.of(failure.schedule())),
                failure.name() + " generates otherwise");
            Set<Integer> changed =
                new TreeSet<>(Running.of(given.answer.schedule()).routes().keySet());
            changed.removeAll(
                Running.of(given.answer.schedule())
                    .unmovedIn(degraded.schedule())
                    .routes()
                    .keySet());
            given.expect(
                changed.equals(
                    Stream.of(failure.moved(), failure.restored(), failure.lost())
                        .flatMap(List::stream)
                        .collect(Collectors.toSet())),
                failure.name() + " changes " + changed);
            given.expect(
                failure.moved().size() <= looking.mostMoves(),
                failure.name() + " moves " + failure.moved());
            restoring += failure.restored().isEmpty() ? 0 : 1;
          }
          return restoring;
        });
  }

  @Test
  public void deletingARejectedFlowNeverRaisesTheWeight() throws Exception {
    assertHolds(
        20,
        given -> {
          for (int flow : given.rejected()) {
            String name = given.answer.scheduled().problem().allFlows().get(flow).name();
            long without =
                plan(given.request(given.text.replaceFirst("flow " + name + " .*", "")))
                    .schedule()
                    .weight();
            given.expect(
                without <= given.answer.schedule().weight(),
                given.answer.schedule().weight() + " with " + name + ", " + without + " without");
          }
          return given.rejected().length;
        });
  }

  /** The added flows outweigh all others, and are of the same kinds. */
  @Test
  public void keptFlowsStayWhateverIsAdded() throws Exception {
    assertHolds(
        10,
        given -> {
          Path running = folder.newFolder().toPath();
          given.answer.configuration().orElseThrow().write(running);
          String added =
              given
                  .text
                  .lines()
                  .filter(line -> line.startsWith("flow "))
                  .map(
                      line ->
                          line.replaceFirst("flow ", "flow new")
                                  .replaceAll(" (weight|vlan) \\d+", "")
                              + " weight 100\n")
                  .collect(Collectors.joining());
          Answer grown =
              plan(
                  given
                      .request(given.text + added)
                      .keeping(Optional.of(new ScheduleFile(running))));
          given.expect(
              grown.configuration().isPresent()
                  && grown
                      .changes()
                      .get(0)
                      .matches(
                          "Kept "
                              + given.answer.schedule().admitted()
                              + ", moved 0, .*, dropped 0"),
              grown.changes().get(0));
          return grown.schedule().admitsAll() ? 0 : 1;
        });
  }

  @Test
  public void aScheduleFileProvesItsOwnBounds() throws Exception {
    assertHolds(
        allClasses ? 15 : 0,
        given -> {
          Path file = folder.newFile().toPath();
          AtomicFiles.write(file, given.answer.scheduled()::write);
          List<Violation> violations =
              Pipeline.reprove(
                  given.request(given.text).using(Optional.of(new ScheduleFile(file))),
                  given.answer.schedule(),
                  Monitor.SILENT);
          given.expect(violations.isEmpty(), violations.toString());
          return given.answer.schedule().unscheduled().isEmpty() ? 0 : 1;
        });
  }

  @Test
  public void noBoundOrProofContradictsAConfiguration() throws Exception {
    assertHolds(
        10,
        given -> {
          List<Schedule> configured = new ArrayList<>(List.of(given.answer.schedule()));
          for (Settings settings :
              List.of(Settings.of(Scheme.HFS, Solver.LLF), Settings.of(Scheme.FCS, Solver.AUTO))) {
            configured.add(
                plan(Request.of(Spec.of(given.text), settings).generating(given.formats))
                    .schedule());
          }
          CrossChecks.assertConsistent(configured, configured);
          Path out = folder.newFolder().toPath();
          given.answer.configuration().orElseThrow().write(out);
          assertEquals(
              "seed " + given.seed,
              List.of(),
              ReplayVerdict.of(given.answer.scheduled(), out).faults());
          return given.answer.schedule().admitsAll() ? 0 : 1;
        });
  }
}

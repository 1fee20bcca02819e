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
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;

/** What the planner claims holds for what is loaded, on random small specs with limits. */
public class PlanningPropertiesTest {
  private static final int FIRST = Integer.getInteger("tte.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("tte.seeds", 20);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final List<String> faults = new ArrayList<>();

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
      text = LimitedNetwork.spec(dice);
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
          List<Flow> flows = scheduled.problem().flows();
          int tried = 0;
          for (int flow : given.rejected()) {
            for (Remedy remedy :
                ((Rejection) scheduled.schedule().outcomes().get(flow)).remedies()) {
              Optional<Fix> fix = scheduled.fix(flow, remedy);
              if (fix.isPresent()) {
                long leftOut =
                    remedy instanceof Remedy.LeaveOut others
                        ? others.flows().stream()
                            .mapToLong(other -> flows.get(other).weight())
                            .sum()
                        : 0;
                Answer mended = plan(given.request(fix.get().applyTo(given.text)));
                int index = mended.scheduled().spec().flowNames().indexOf(flows.get(flow).name());
                given.expect(
                    mended.schedule().outcomes().get(index) instanceof FlowPlan
                        || mended.schedule().weight()
                            >= scheduled.schedule().weight() + flows.get(flow).weight() - leftOut,
                    "f" + flow + " " + remedy.text());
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
                new TreeSet<>(Running.of(given.answer.schedule()).plans().keySet());
            changed.removeAll(
                Running.of(given.answer.schedule())
                    .unmovedIn(degraded.schedule())
                    .plans()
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
            long without =
                plan(given.request(given.text.replaceFirst("flow f" + flow + " .*", "")))
                    .schedule()
                    .weight();
            given.expect(
                without <= given.answer.schedule().weight(),
                given.answer.schedule().weight() + " with f" + flow + ", " + without + " without");
          }
          return given.rejected().length;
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

package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.core.Spec;
import org.ttestudio.core.SpecImport;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;

/**
 * The soak's way for damaged files. Each ends in a placed message, or else in a result that is held
 * to the same checks as any other.
 */
record DamagedFiles(Bench bench) {
  /**
   * A damaged period or offset may be valid and very long, and a replay lasts until every flow is
   * under way. Such a spec is read, but not scheduled.
   */
  private static final int MOST_SLOTS = 2000;

  void spec(String sound) throws IOException {
    Path file = damage("damaged.tte", sound);
    try {
      Spec spec = Spec.read(file);
      Bench.assertPlaced(spec.diagnostics(), spec.parsed().text());
      assertEquals(
          spec.problem().isEmpty(), spec.diagnostics().stream().anyMatch(Diagnostic::isError));
      if (spec.problem().isPresent()) {
        use(Request.of(spec, bench.settings(Scheme.HFS, Solver.LLF)));
      }
    } catch (FileProblem refusal) {
      assertPlaced(refusal);
    }
  }

  /** As {@code --schedule} or {@code --keep} take it. */
  void schedule(ScheduledSpec sound) throws IOException {
    Path file =
        damage(
            "damaged.json",
            Files.readString(bench.write("sound.json", sound.problem(), sound.schedule())));
    Request request =
        Request.of(sound.spec(), bench.settings(sound.schedule().scheme(), Solver.LLF));
    Optional<ScheduleFile> stored = Optional.of(new ScheduleFile(file));
    try {
      use(bench.dice().oneIn(2) ? request.using(stored) : request.keeping(stored));
    } catch (FileProblem refusal) {
      assertPlaced(refusal);
    }
  }

  void tables() throws IOException, FileProblem {
    Map<String, String> tables = RandomTables.of(bench.dice());
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> table : tables.entrySet()) {
      files.add(bench.write(table.getKey(), table.getValue()));
    }
    if (bench.dice().oneIn(10)) {
      assertEquals(RandomTables.FLOWS, SpecImport.of(files, "Sound", "").flows());
    }
    String name = bench.dice().pick(List.copyOf(tables.keySet()));
    damage(name, tables.get(name));
    String imported;
    try {
      imported = SpecImport.of(files, "Damaged", bench.dice().oneIn(2, "10us")).text();
    } catch (FileProblem refusal) {
      assertPlaced(refusal);
      return;
    }
    bench.spec("imported.tte", imported);
    bench.tally().add(Tally.Item.DAMAGED_BUT_USABLE, 1);
  }

  private Path damage(String name, String text) throws IOException {
    bench.tally().add(Tally.Item.DAMAGED_FILES, 1);
    return bench.write(name, Mutation.of(text, bench.dice()));
  }

  private void use(Request request) throws FileProblem {
    Problem problem = request.spec().problem().orElseThrow();
    if (problem.hypercycle() > MOST_SLOTS
        || problem.flows().stream().anyMatch(flow -> flow.latestRelease() > MOST_SLOTS)) {
      return;
    }
    Answer answer = bench.run(request.generating(bench.anyFormat()));
    bench.tally().add(Tally.Item.DAMAGED_BUT_USABLE, 1);
    try {
      bench.replayOrRefuse("damaged", answer);
    } catch (FileProblem unreadable) {
      throw new AssertionError("what was generated cannot be replayed", unreadable);
    }
  }

  private void assertPlaced(FileProblem refusal) {
    for (String message : refusal.messages()) {
      assertTrue(
          message, message.startsWith(bench.folder().toString()) && !message.contains("Exception"));
    }
  }
}

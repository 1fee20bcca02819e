package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/**
 * Sends random specs through every solver, the verifier, generation and the replay, and damaged
 * files through their readers. {@code ./build soak} runs it at length. The files of a seed that
 * fails are kept in target/soak.
 */
public class SoakTest {
  private static final int FIRST = Integer.getInteger("tte.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("tte.seeds", 6);
  private static final List<String> BASELINES = List.of("bfs-s", "iras", "jras-tseg");
  private static final String LINKS =
      "From,To,Rate (Mbps),Latency (us)\na,sw,100,1\nb,sw,1000,0.5\nc,sw,100,0\n";
  private static final String FLOWS =
      "Name,Source,Destination,Period (ms),Deadline (us),Size (bytes),Priority\nf,a,b,1,500,100,5\ng,b,\"a c\",2,900,1200,\n";

  @Rule public final Rig rig = new Rig();

  @Test
  public void everySpecIsServedAndEveryDamagedFileAnswered() throws IOException {
    List<String> failures = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      try {
        serve(seed);
        damage(new Random(seed));
      } catch (AssertionError fault) {
        failures.add("seed " + seed + ": see " + keep(seed, fault));
        System.out.println(failures.get(failures.size() - 1));
      }
      if ((seed + 1 - FIRST) % 100 == 0) {
        System.out.println((seed + 1 - FIRST) + " seeds, " + failures.size() + " failed");
      }
    }
    assertEquals(List.of(), failures);
  }

  private void serve(int seed) throws IOException {
    boolean limited = seed % 8 == 5;
    rig.spec(
        seed % 3 == 2
            ? RandomNetwork.withCopies(seed, limited)
            : RandomNetwork.spec(seed, limited));
    List<String> solvers =
        Stream.concat(Stream.of("auto", "llf", "exact"), BASELINES.stream()).toList();
    for (String solver : solvers) {
      String scheme = BASELINES.contains(solver) || seed % 5 == 0 ? "fcs" : "hfs";
      Invocation run =
          rig.run(
              "schedule",
              "--solver",
              solver,
              "--scheme",
              scheme,
              "--time-limit",
              "0.2s",
              "-o",
              rig.file(solver + ".json"));
      assertTrue(run.toString(), run.status() <= 1);
      rig.run("verify", rig.file(solver + ".json")).exits(0);
    }
    Invocation generated =
        rig.generate(
            Rig.FORMATS, "--schedule", rig.file(solvers.get(seed / 3 % solvers.size()) + ".json"));
    assertTrue(generated.toString(), generated.status() <= 1);
    rig.assertFaultless(Rig.FORMATS);
  }

  private void damage(Random random) throws IOException {
    Path schedule = damaged("damaged.json", Files.readString(rig.file("llf.json")), random);
    assertAnswered(rig.run("verify", schedule));
    assertAnswered(
        rig.run("schedule", "--keep", schedule, "--solver", "llf", "--time-limit", "0.2s"));
    Path spec = damaged("damaged.tte", Files.readString(rig.file("a.tte")), random);
    assertAnswered(Invocation.of("schedule", spec, "--solver", "llf", "--time-limit", "0.2s"));
    Path links = Files.writeString(rig.file("links.csv"), LINKS);
    Path flows = Files.writeString(rig.file("flows.csv"), FLOWS);
    Path table = random.nextBoolean() ? links : flows;
    Files.writeString(table, Mutation.of(Files.readString(table), random));
    Files.deleteIfExists(rig.file("imported.tte"));
    assertAnswered(Invocation.of("import", links, flows, "-o", rig.file("imported.tte")));
  }

  private Path damaged(String name, String text, Random random) throws IOException {
    return Files.writeString(rig.file(name), Mutation.of(text, random));
  }

  /** With a result, or with an error that starts with its file. */
  private void assertAnswered(Invocation run) {
    boolean placed =
        run.err()
            .lines()
            .anyMatch(
                line -> line.startsWith(rig.getRoot().getPath()) && line.contains(" error: "));
    assertTrue(
        run.toString(),
        !run.err().contains("\tat ") && (run.status() <= 1 || (run.status() == 2 && placed)));
  }

  private Path keep(int seed, AssertionError fault) throws IOException {
    Path kept = Files.createDirectories(Invocation.ROOT.resolve("target/soak/" + seed));
    try (Stream<Path> files = Files.list(rig.getRoot().toPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.writeString(kept.resolve("fault.txt"), fault.getMessage());
    return kept;
  }
}

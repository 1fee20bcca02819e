package org.ttestudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the named benchmarks, or all, and writes their tables and plots into a folder. */
public final class Benchmarks {
  private static final List<String> PARTS = List.of("paper", "race", "growth", "traffic");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> chosen = args.length > 1 ? List.of(args).subList(1, args.length) : PARTS;
    if (!PARTS.containsAll(chosen)) {
      System.err.println(
          "benchmark: choose among "
              + String.join(", ", PARTS)
              + "; or give tsnbench FOLDER alone");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Path.of(args[0]));
    if (chosen.contains("paper")) {
      new PaperExperiments(folder).run();
    }
    if (chosen.contains("race")) {
      Race.run(folder);
    }
    if (chosen.contains("growth")) {
      Growth.run(folder);
    }
    if (chosen.contains("traffic")) {
      Growth.runUnscheduled(folder);
    }
    System.out.println("Wrote tables and plots to " + folder);
  }
}

package org.ttestudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The time and memory of the whole command as specs grow. */
final class Growth {
  private record Size(int switches, int flows, int hypercycleMillis) {}

  /** A deadline is so many percent of its period. */
  private record Mix(int flows, String classes, int percent) {}

  private Growth() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Results results = new Results("Growth of the whole process", "switches / flows / hypercycle");
    for (Size size :
        List.of(
            new Size(1000, 1000, 2),
            new Size(1000, 5000, 2),
            new Size(1000, 10_000, 2),
            new Size(1000, 50_000, 2),
            new Size(1000, 10_000, 20))) {
      Path spec =
          Files.writeString(
              folder.resolve("plant-" + size.flows() + "-" + size.hypercycleMillis() + "ms.tte"),
              Instances.plant(size.switches(), size.flows(), size.hypercycleMillis()));
      measure(
          spec,
          size.switches() + " / " + size.flows() + " / " + size.hypercycleMillis() + " ms",
          results);
    }
    results.write(folder, "growth", "seconds");
    results.plot(folder, "growth-memory", "MB");
  }

  /** The same for unscheduled flows beside 1,000 scheduled ones on 20 switches. */
  static void runUnscheduled(Path folder) throws IOException, InterruptedException {
    Results results = new Results("Unscheduled flows", "flows / classes / deadline");
    for (Mix mix :
        List.of(
            new Mix(1000, "rc", 100),
            new Mix(5000, "rc", 100),
            new Mix(5000, "rc rc cbs be", 100),
            new Mix(5000, "rc rc cbs be", 25))) {
      Path spec =
          Files.writeString(
              folder.resolve("unscheduled.tte"),
              Instances.plant(20, 1000, 2)
                  + Instances.unscheduled(
                      4 * 20, mix.flows(), List.of(mix.classes().split(" ")), mix.percent()));
      measure(spec, mix.flows() + " / " + mix.classes() + " / " + mix.percent() + "%", results);
    }
    results.write(folder, "unscheduled", "seconds");
  }

  private static void measure(Path spec, String row, Results results)
      throws IOException, InterruptedException {
    Path usage = spec.resolveSibling("usage.txt");
    Process process =
        new ProcessBuilder(
                "/usr/bin/time",
                "-q",
                "-o",
                usage.toString(),
                "-f",
                "%e %M",
                "./tte",
                "schedule",
                spec.toString(),
                "-o",
                spec.resolveSibling("schedule.json").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> summary = process.inputReader().lines().toList();
    if (process.waitFor() > 1) {
      throw new IllegalStateException("tte failed on " + spec);
    }
    String[] measured = Files.readString(usage).strip().split(" ");
    results.put(row, "admitted", Integer.parseInt(summary.get(0).split(" ")[1]));
    results.put(row, "seconds", Double.parseDouble(measured[0]));
    results.put(row, "MB", Double.parseDouble(measured[1]) / 1024);
  }
}

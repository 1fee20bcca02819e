package org.ttestudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The time and memory of the whole command as specs grow. */
final class Growth {
  private record Size(int switches, int flows, int hypercycleMillis) {}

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
      Path usage = folder.resolve("usage.txt");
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
                  folder.resolve("schedule.json").toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      List<String> summary = process.inputReader().lines().toList();
      if (process.waitFor() > 1) {
        throw new IllegalStateException("tte failed on " + spec);
      }
      String[] measured = Files.readString(usage).strip().split(" ");
      String row = size.switches() + " / " + size.flows() + " / " + size.hypercycleMillis() + " ms";
      results.put(row, "admitted", Integer.parseInt(summary.get(0).split(" ")[1]));
      results.put(row, "seconds", Double.parseDouble(measured[0]));
      results.put(row, "MB", Double.parseDouble(measured[1]) / 1024);
    }
    results.write(folder, "growth", "seconds");
    results.plot(folder, "growth-memory", "MB");
  }
}

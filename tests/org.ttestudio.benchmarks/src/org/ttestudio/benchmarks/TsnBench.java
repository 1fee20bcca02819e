package org.ttestudio.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.SpecImport;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.replay.Replay;

/**
 * Imports and schedules every set of streams in a folder of TSNBench, the scheduling as a whole
 * process. What is not timed runs in this one.
 */
final class TsnBench {
  private static final List<String> SCHEMES = List.of("fcs", "hfs");
  private static final int USAGE = 2;

  /** What became of one set under one scheme. */
  private record Outcome(Path set, String scheme, boolean whole, double seconds, boolean replays) {}

  private final Path results;
  private final Path scratch;

  private TsnBench(Path results, Path scratch) {
    this.results = results;
    this.scratch = scratch;
  }

  /** Takes the folder for the results, and that of the sets. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[1]);
    List<Path> sets =
        Files.isDirectory(folder) ? files(folder, Integer.MAX_VALUE, ".pat") : List.of();
    if (sets.isEmpty()) {
      System.err.println(
          "benchmark: there is no .pat file in or below "
              + folder
              + "; name a folder of TSNBench's sets");
      System.exit(USAGE);
    }
    for (Path set : sets) {
      if (topologyOf(set).isEmpty()) {
        System.err.println(
            "benchmark: no .top file beside "
                + set
                + " starts as its name does; put its topology there");
        System.exit(USAGE);
      }
    }
    Path results = Files.createDirectories(Path.of(args[0]));
    new TsnBench(results, Files.createDirectories(results.resolve("tsnbench"))).run(sets);
    System.out.println("Wrote tables and plots to " + results);
  }

  private static List<Path> files(Path folder, int depth, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** The set {@code t06_p000.pat} belongs to {@code t06.top}. */
  private static Optional<Path> topologyOf(Path set) throws IOException {
    return files(set.getParent(), 1, ".top").stream()
        .filter(
            file ->
                set.getFileName()
                    .toString()
                    .matches(
                        Pattern.quote(file.getFileName().toString().replaceFirst("\\.top$", ""))
                            + "[_.].*"))
        .max(Comparator.comparingInt(file -> file.toString().length()));
  }

  private void run(List<Path> sets) throws IOException, InterruptedException {
    Files.deleteIfExists(log());
    List<Outcome> outcomes = new ArrayList<>();
    for (int done = 0; done < sets.size(); done++) {
      Path set = sets.get(done);
      System.err.println((done + 1) + "/" + sets.size() + " " + set.getFileName());
      Path spec = scratch.resolve((done + 1) + ".tte");
      boolean imported =
          succeeds(
              set,
              () -> {
                Files.writeString(
                    spec,
                    SpecImport.of(List.of(topologyOf(set).orElseThrow(), set), "set", "").text());
                return true;
              });
      for (String scheme : SCHEMES) {
        outcomes.add(
            imported
                ? measure(set, spec, scheme)
                : new Outcome(set, scheme, false, Double.NaN, false));
      }
    }
    report(outcomes);
  }

  /** The command's status is 0 only if no flow is left out. */
  private Outcome measure(Path set, Path spec, String scheme)
      throws IOException, InterruptedException {
    Path schedule = Path.of(spec + "." + scheme + ".json");

    long started = System.nanoTime();
    boolean whole = tte("schedule", spec, "--scheme", scheme, "-o", schedule);
    double seconds = (System.nanoTime() - started) / 1e9;
    boolean replays = whole && succeeds(set, () -> replays(spec, schedule));
    return new Outcome(set, scheme, whole, seconds, replays);
  }

  private boolean replays(Path file, Path schedule) throws FileProblem {
    Path devices = scratch.resolve("devices");
    Spec spec = Spec.read(file);
    Answer answer =
        Pipeline.run(
            Request.of(spec, Settings.builder().build())
                .using(Optional.of(new ScheduleFile(schedule)))
                .generating(Format.defaults()),
            Monitor.SILENT);
    if (!answer.schedule().admitsAll() || answer.configuration().isEmpty()) {
      return false;
    }
    answer.configuration().get().write(devices);
    return Replay.of(
            spec.problem().orElseThrow(), spec.installation(), devices, Manifest.read(devices))
        .stream()
        .allMatch(report -> report.faults().isEmpty());
  }

  private interface Step {
    boolean run() throws FileProblem, IOException;
  }

  private static boolean succeeds(Path set, Step step) throws IOException {
    try {
      return step.run();
    } catch (FileProblem e) {
      System.err.println("  " + set + ": " + e.getMessage());
      return false;
    }
  }

  private boolean tte(Object... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of("./tte"), Arrays.stream(arguments).map(String::valueOf)).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    boolean succeeded = process.waitFor() == 0;
    if (!succeeded) {
      System.err.println(
          "  " + arguments[0] + " exits with " + process.exitValue() + "; see " + log());
      Files.writeString(
          log(),
          String.join(" ", command) + "\n" + output + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    return succeeded;
  }

  private Path log() {
    return results.resolve("tsnbench-failures.txt");
  }

  private void report(List<Outcome> outcomes) throws IOException {
    Results table = new Results("TSNBench", "scheme");
    for (String scheme : SCHEMES) {
      List<Outcome> own = outcomes.stream().filter(each -> each.scheme().equals(scheme)).toList();
      double[] seconds =
          own.stream().mapToDouble(Outcome::seconds).filter(Double::isFinite).sorted().toArray();
      int count = seconds.length;
      table.put(scheme, "sets", own.size());
      table.put(scheme, "admitted whole", own.stream().filter(Outcome::whole).count());
      table.put(
          scheme,
          "median seconds",
          count == 0 ? Double.NaN : (seconds[(count - 1) / 2] + seconds[count / 2]) / 2);
      table.put(scheme, "slowest seconds", count == 0 ? Double.NaN : seconds[count - 1]);
      table.put(scheme, "generate and replay", own.stream().filter(Outcome::replays).count());
    }
    table.note(
        "Times are of `tte schedule` as a whole process. tsnbench.tsv has a row for each set,"
            + " and the folder tsnbench their specs and schedules, numbered in that order.");
    table.write(results, "tsnbench", "sets|admitted whole|generate and replay");
    Files.write(
        results.resolve("tsnbench.tsv"),
        Stream.concat(
                Stream.of("set\tscheme\tadmitted whole\tseconds\treplays"),
                outcomes.stream()
                    .map(
                        each ->
                            String.format(
                                Locale.ROOT,
                                "%s\t%s\t%b\t%.3f\t%b",
                                each.set(),
                                each.scheme(),
                                each.whole(),
                                each.seconds(),
                                each.replays())))
            .toList());
  }
}

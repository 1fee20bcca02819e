package org.ttestudio.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.schedule.ScheduleWriter;

/** Holds the whole pipeline against a checker that shares no code with it. */
public class IndependentCheckerTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void llfAdmitsNearlyWhatTheReferenceDoes() throws Exception {
    Path bench = Folders.shared().resolve("bench");
    long reference = 0;
    long admitted = 0;
    for (String row :
        Files.readAllLines(bench.resolve("reference.tsv")).stream().skip(1).toList()) {
      String[] cells = row.split("\t");
      reference += Long.parseLong(cells[2]);
      admitted += checked(bench.resolve(cells[0] + ".tte"), Scheme.HFS, Solver.LLF).admitted();
    }
    assertTrue(admitted + " of " + reference, admitted >= 0.97 * reference);
  }

  @Test
  public void allAvionicsStreamsAreAdmitted() throws Exception {
    assertEquals(
        241,
        checked(Folders.shared().resolve("bench/thales-241.tte"), Scheme.HFS, Solver.AUTO)
            .admitted());
  }

  @Test
  public void theTopPriorityAvionicsStreamsComeOutCyclic() throws Exception {
    Schedule schedule =
        checked(Folders.shared().resolve("bench/thales-tc7.tte"), Scheme.HFS, Solver.AUTO);
    assertTrue(schedule.admitsAll() && schedule.flexible() == 0);
  }

  @Test
  public void autoReachesTheBestKnownOnTheSmallSpecs() throws Exception {
    Path bench = Folders.shared().resolve("bench");
    for (String row :
        Files.readAllLines(bench.resolve("reference.tsv")).stream()
            .filter(each -> each.matches("(a380|ladder).*"))
            .toList()) {
      String[] cells = row.split("\t");
      Schedule flexible = checked(bench.resolve(cells[0] + ".tte"), Scheme.HFS, Solver.AUTO);
      assertTrue(
          row,
          flexible.weight() >= Long.parseLong(cells[3])
              && flexible.bound().orElseThrow() <= Long.parseLong(cells[4]) + 1);
      assertTrue(
          row,
          cells[7].equals("-")
              || checked(bench.resolve(cells[0] + ".tte"), Scheme.FCS, Solver.AUTO).weight()
                  >= Long.parseLong(cells[7]));
    }
  }

  @Test
  public void exactProvesTheSmallestSpecs() throws Exception {
    for (String name :
        List.of("a380-p235-18", "a380-p235-30", "ladder-p235-18", "ladder-p235-30")) {
      for (Scheme scheme : Scheme.values()) {
        assertTrue(
            name + " " + scheme,
            checked(Folders.shared().resolve("bench/" + name + ".tte"), scheme, Solver.EXACT)
                .isOptimal());
      }
    }
  }

  @Test
  public void theExamplesAreAdmittedWhole() throws Exception {
    for (Path example : Folders.specsIn(Folders.ROOT.resolve("examples"))) {
      assertTrue(example.toString(), checked(example, Scheme.HFS, Solver.AUTO).admitsAll());
    }
  }

  @Test
  public void roundedTimesAndMixedRatesAreReadAlike() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      StringBuilder text =
          new StringBuilder(
              """
          network Mixed slot 2.5 us mtu 600 B rate 800 Mbps switch n0, n1, n2 endsystem n3
          link n0 -- n1 latency 0.7 us link n1 -- n2 rate 2.5 Gbps link n2 -> n0 link n2 -- n3 latency 1.5 slots
          reserve n0 -- n1 every 25 us at 0, 7
          """);
      for (int flow = 0; flow < 12; flow++) {
        int source = random.nextInt(4);
        text.append(
            String.format(
                Locale.ROOT,
                "flow f%d from n%d to n%d period %d us offset %.1f us deadline %.2f us size %d B %s%n",
                flow,
                source,
                (source + 1 + random.nextInt(3)) % 4,
                25 * (1 + random.nextInt(3)),
                90 * random.nextDouble(),
                5 + 200 * random.nextDouble(),
                1 + random.nextInt(1500),
                random.nextInt(4) == 0 ? "cyclic" : ""));
      }
      Path spec = Files.writeString(folder.getRoot().toPath().resolve("mixed.tte"), text);
      assertTrue(checked(spec, Scheme.values()[round % 2], Solver.LLF).admitted() > 3);
    }
  }

  @Test
  public void freeReleasesCutThroughMarginsAndUnevenPeriodsAreReadAlike() throws Exception {
    Random random = new Random(2);
    int flexible = 0;
    int cyclic = 0;
    for (int round = 0; round < 12; round++) {
      Path spec =
          Files.writeString(
              folder.getRoot().toPath().resolve("timed" + round + ".tte"), timedSpec(random));
      Solver solver = round % 3 == 0 ? Solver.AUTO : Solver.LLF;
      flexible += checked(spec, Scheme.HFS, solver).admitted();
      cyclic += checked(spec, Scheme.FCS, solver).admitted();
    }
    assertTrue(flexible + " and " + cyclic + " of 144", flexible > 110 && cyclic > 50);
  }

  @Test
  public void theDualNetworkIsAdmittedWholeInTwoCopies() throws Exception {
    Schedule schedule =
        checked(
            Folders.shared().resolve("cases/results/dual-network.tte"), Scheme.HFS, Solver.AUTO);
    assertEquals(265, plans(schedule).filter(plan -> plan.copies() == 2).count());
    assertTrue(schedule.admitsAll());
  }

  @Test
  public void copiesAreReadAlike() throws Exception {
    Random random = new Random(3);
    Set<String> seen = new TreeSet<>();
    for (int round = 0; round < 12; round++) {
      Path spec =
          Files.writeString(
              folder.getRoot().toPath().resolve("copies" + round + ".tte"), redundantSpec(random));
      List<Flow> flows = Spec.read(spec).problem().orElseThrow().flows();
      for (Scheme scheme : Scheme.values()) {
        Schedule schedule = checked(spec, scheme, round % 6 == 0 ? Solver.AUTO : Solver.LLF);
        for (int flow = 0; flow < flows.size(); flow++) {
          if (schedule.outcomes().get(flow) instanceof FlowPlan plan && plan.copies() > 1) {
            Stream.of(
                    plan.copies() + " copies",
                    flows.get(flow).isMulticast() ? "multicast" : "unicast",
                    plan.postponement() > 0 ? "postponed" : "prompt",
                    plan.fragments() > 1 ? "cut" : "whole",
                    plan.packets() > 1 ? "flexible" : "cyclic")
                .forEach(kind -> seen.add(scheme.id() + " " + kind));
          }
        }
      }
    }
    assertEquals(
        "every kind under both schemes, but for flexible under FCS: " + seen, 19, seen.size());
  }

  private static Stream<FlowPlan> plans(Schedule schedule) {
    return schedule.outcomes().stream()
        .filter(FlowPlan.class::isInstance)
        .map(FlowPlan.class::cast);
  }

  /** A ring with random chords, and end systems on one, two and three of its switches. */
  private static String redundantSpec(Random random) {
    StringBuilder text =
        new StringBuilder(
            """
        network Redundant slot 2.5 us mtu 500 B switch n0, n1, n2, n3, n4 endsystem n5, n6, n7, n8
        link n0 -- n1 link n1 -- n2 latency 0.7 us link n2 -- n3 link n3 -- n4 rate 2.5 Gbps link n4 -- n0
        link n5 -- n0 link n6 -- n1 link n6 -- n3
        link n7 -- n0 link n7 -- n2 link n7 -- n3 link n8 -- n1 link n8 -- n2 link n8 -- n4
        """);
    text.append(pick(random, "", "link n0 -- n2\n", "link n2 -> n0\n"))
        .append(pick(random, "", "link n1 -- n4 link n1 -- n3\n"))
        .append(pick(random, "", "devices cutthrough 24 B\n"))
        .append(pick(random, "", "reserve n0 -- n1 every 50 us at 0, 1, 2, 3\n"));
    for (int flow = 0; flow < 10; flow++) {
      int source = random.nextInt(9);
      text.append(
          "flow f%d from n%d to %s period %s %s %s size %d B copies %s\n"
              .formatted(
                  flow,
                  source,
                  random
                      .ints(1 + random.nextInt(3), 1, 9)
                      .distinct()
                      .mapToObj(step -> "n" + (source + step) % 9)
                      .collect(Collectors.joining(", ")),
                  pick(random, "100 us", "150 us", "200 us cyclic", "15000 Hz"),
                  pick(random, "", "offset any", "offset 7 us", "offset 5 us to 40 us"),
                  pick(random, "", "deadline " + (25 + random.nextInt(120)) + " us"),
                  1 + random.nextInt(900),
                  pick(random, "1", "2", "2", "3")));
    }
    return text.toString();
  }

  private static String timedSpec(Random random) {
    StringBuilder text =
        new StringBuilder(
            """
        network Timed mtu 500 B switch n0, n1, n2, n3 endsystem n4, n5
        link n0 -- n1 latency 0.7 us link n1 -- n2 rate 2.5 Gbps link n2 -- n3 link n3 -> n0 link n0 -- n2
        link n4 -- n0 link n4 -- n3 link n5 -- n2 latency 1.2 us
        """);
    text.append(pick(random, "", "slot 1 us\n", "slot 2.5 us\n", "slot 500 ns\n"))
        .append(pick(random, "", "precision 300 ns\n"))
        .append(pick(random, "", "margin 0.6 us\n"))
        .append(pick(random, "", "devices cutthrough 24 B\n", "device n0, n2 cutthrough 64 B\n"));
    for (int flow = 0; flow < 12; flow++) {
      int source = random.nextInt(6);
      int early = random.nextInt(90);
      text.append(
          "flow f%d from n%d to %s period %s %s %s size %d B\n"
              .formatted(
                  flow,
                  source,
                  random
                      .ints(1 + random.nextInt(2), 1, 6)
                      .distinct()
                      .mapToObj(step -> "n" + (source + step) % 6)
                      .collect(Collectors.joining(", ")),
                  pick(
                      random,
                      "100 us",
                      "200 us cyclic",
                      "10000 Hz",
                      "15000 Hz",
                      "1/7 ms",
                      "250/3 us"),
                  pick(
                      random,
                      "",
                      "offset any",
                      "offset " + early + ".3 us",
                      "offset " + early + ".5 us to " + (early + 4 + random.nextInt(60)) + " us"),
                  pick(random, "", "deadline " + (15 + random.nextInt(120)) + ".4 us"),
                  1 + random.nextInt(1200)));
    }
    return text.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Schedule checked(Path spec, Scheme scheme, Solver solver) throws Exception {
    Path checker = Folders.shared().resolve("check_schedule.py");
    Problem problem = Spec.read(spec).problem().orElseThrow();
    Schedule schedule = Scheduler.schedule(problem, Settings.of(scheme, solver), Monitor.SILENT);
    Path file = folder.getRoot().toPath().resolve("schedule.json");
    AtomicFiles.write(file, out -> ScheduleWriter.write(problem, schedule, out));
    Process process =
        new ProcessBuilder("python3", checker.toString(), spec.toString(), file.toString())
            .redirectErrorStream(true)
            .start();
    String verdict = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(spec + ": " + verdict, 0, process.waitFor());
    return schedule;
  }
}

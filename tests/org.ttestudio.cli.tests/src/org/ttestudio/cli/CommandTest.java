package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class CommandTest {
  private static final Path TWO_PERIODS = Invocation.example("two-periods");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aScheduleIsWrittenAndVerifies() {
    Path file = path("out.json");
    Invocation.of("schedule", TWO_PERIODS, "-o", file)
        .exits(0)
        .prints("2 of 2 flows admitted")
        .prints("s -> d  83%  5 of 6 slots");
    Invocation.of("verify", TWO_PERIODS, file).exits(0).prints("valid: 2 of 2");
    Invocation.of("verify", Invocation.example("change-of-path"), file)
        .exits(1)
        .prints("invalid")
        .complains("control: it is missing");
  }

  @Test
  public void aRejectionExitsWith1AndStillWritesAValidFile() {
    Path file = path("out.json");
    Invocation.of("schedule", TWO_PERIODS, "--scheme", "fcs", "--solver", "llf", "-o", file)
        .exits(1)
        .prints("every3 (line 11): ");
    Invocation.of("verify", TWO_PERIODS, file).exits(0).prints("valid: 1 of 2");
  }

  @Test
  public void stdoutCarriesOnlyTheScheduleFile() throws IOException {
    Invocation.of("schedule", TWO_PERIODS, "-o", path("out.json"));
    assertEquals(
        Files.readString(path("out.json")),
        Invocation.of("schedule", TWO_PERIODS, "-o", "-").exits(0).complains("2 of 2 flows").out());
  }

  @Test
  public void checkMarksTheFlowsThatDoNotFit() throws IOException {
    Path spec =
        Files.writeString(
            path("a.tte"),
            "network N slot 1 us switch a, b link a -> b\nflow ok from a to b period 1 us\nflow back from b to a period 1 us");
    Invocation.of("check", spec)
        .exits(1)
        .prints("1 of 2 flows")
        .complains(spec + ":3:6: warning: flow back is rejected: ");
    assertEquals("", Invocation.of("check", TWO_PERIODS).exits(0).err());
  }

  @Test
  public void aBrokenSpecExitsWith2AndKeepsTheOldOutput() throws IOException {
    Path spec = Files.writeString(path("a.tte"), "network N\r\nslot 0 us");
    Path old = Files.writeString(path("out.json"), "old");
    Invocation.of("check", spec)
        .exits(2)
        .complains(spec + ":2:6: error: the slot must be above zero");
    Invocation.of("schedule", spec, "-o", old).exits(2).complains(":2:6: error");
    assertEquals("old", Files.readString(old));
  }

  @Test
  public void theSpecIsNeverOverwritten() throws IOException {
    Path spec = Files.copy(TWO_PERIODS, path("a.tte"));
    Invocation.of("schedule", spec, "-o", spec).exits(2).complains("the input itself");
    assertEquals(Files.readString(TWO_PERIODS), Files.readString(spec));
  }

  @Test
  public void aReportNeverOverwritesItsSchedule() {
    Path schedule = path("s.json");
    Invocation.of("schedule", TWO_PERIODS, "-o", schedule).exits(0);
    for (String option : List.of("--schedule", "--keep")) {
      Invocation.of("report", TWO_PERIODS, option, schedule, "-o", schedule)
          .exits(2)
          .complains("the input itself");
    }
    Invocation.of("verify", TWO_PERIODS, schedule).exits(0);
  }

  @Test
  public void diagramsAndAConfigurationShareAFolder() {
    for (String command : List.of("diagram", "generate", "diagram", "generate")) {
      Invocation.of(command, TWO_PERIODS, "--out", path("both")).exits(0);
    }
    assertTrue(Files.exists(path("both/schedule.aird")));
    Invocation.of("diagram", TWO_PERIODS, "--out", path("both")).exits(0);
    Invocation.of("simulate", TWO_PERIODS, path("both")).exits(0);
  }

  @Test
  public void misuseExitsWith2AndSaysWhatWouldDo() {
    Invocation.of().exits(2).complains("tte --help");
    Invocation.of("shedule").exits(2).complains("tte schedule");
    Invocation.of("schedule").exits(2).complains("SPEC.tte");
    Invocation.of("schedule", TWO_PERIODS, "--scheme", "x").exits(2).complains("hfs, fcs");
    Invocation.of("schedule", TWO_PERIODS, "--time-limit", "soon")
        .exits(2)
        .complains("such as 10s");
    Invocation.of("schedule", path("absent.tte")).exits(2).complains("no such file");
    Invocation.of("schedule", TWO_PERIODS, "-o", path("absent/out.json"))
        .exits(2)
        .complains("folder does not exist");
    Invocation.of("verify", TWO_PERIODS, TWO_PERIODS).exits(2).complains("not valid JSON");
  }

  @Test
  public void helpListsCommandsAndOptions() {
    Invocation.of("--help").exits(0).prints("verify").prints("Exit status");
    Invocation.of("simulate", "--help").exits(0).prints("1   some format has a fault");
    Invocation.of("schedule", "--help").exits(0).prints("--time-limit");
  }

  @Test
  public void textFromAFileCannotSteerTheTerminal() throws IOException {
    String json =
        Invocation.of("schedule", TWO_PERIODS, "-o", "-").out().replace("every2", "\\u001b[2J");
    Invocation.of("verify", TWO_PERIODS, Files.writeString(path("out.json"), json))
        .exits(1)
        .complains("<U+001B>[2J");
  }

  @Test
  public void theSummarySaysOptimalAndCountsFlexibleFlows() {
    Invocation.of("schedule", TWO_PERIODS, "--seed", "7", "--threads", "1")
        .exits(0)
        .prints("(optimal)")
        .prints("needed by 1 flow, 1 cyclic");
    Invocation.of("schedule", TWO_PERIODS, "--threads", "0").exits(2).complains("from 1 to");
  }

  @Test
  public void aRejectionIsExplainedEverywhere() {
    String reason = "impossible together with every2";
    Invocation.of("check", TWO_PERIODS, "--scheme", "fcs")
        .exits(1)
        .complains(reason)
        .complains("fits under HFS");
    Invocation.of("schedule", TWO_PERIODS, "--scheme", "fcs", "-o", "-")
        .exits(1)
        .complains(reason)
        .prints(reason)
        .prints(
            "\"cause\": \"impossible-together\", \"bottleneck\": [[\"s\", \"d\"]], \"conflicts\": [\"every2\"]");
  }

  @Test
  public void diagramAndReportWriteTheirFiles() {
    Invocation.of("diagram", TWO_PERIODS, "--out", path("d"), "--flow", "every3")
        .exits(0)
        .prints("schedule.aird");
    Invocation.of("diagram", TWO_PERIODS, "--out", path("d"), "--link", "s->d")
        .exits(0)
        .prints("of s -> d");
    Invocation.of("diagram", TWO_PERIODS, "--out", path("d"), "--flow", "evry3")
        .exits(2)
        .complains("did you mean 'every3'?");
    Invocation.of("diagram", TWO_PERIODS, "--out", path("d"), "--flow", "every3", "--scheme", "fcs")
        .exits(1)
        .complains("is rejected");
    Invocation.of("report", TWO_PERIODS, "-o", path("r.html"), "--scheme", "fcs").exits(1);
    assertTrue(
        Stream.of("d/schedule.xmi", "d/schedule.aird", "r.html")
            .map(this::path)
            .allMatch(Files::exists));
  }

  @Test
  public void aBaselineImpliesFcs() {
    Invocation.of("schedule", TWO_PERIODS, "--solver", "bfs-s")
        .exits(1)
        .prints("Scheme fcs, solver bfs-s");
    Invocation.of("schedule", TWO_PERIODS, "--solver", "iras", "--scheme", "hfs")
        .exits(1)
        .complains("implies --scheme fcs");
  }

  @Test
  public void compareHasARowForEachSchemeAndSolver() {
    String table = Invocation.of("compare", TWO_PERIODS).exits(0).out();
    assertEquals(3, table.lines().filter(row -> row.matches("hfs +\\S+ +2 .*")).count());
    assertEquals(6, table.lines().filter(row -> row.matches("fcs +\\S+ +1 .*")).count());
  }

  @Test
  public void theSummaryStaysShort() throws IOException {
    String flows =
        IntStream.range(0, 2000)
            .mapToObj(flow -> "flow f" + flow + " from a to b period 100 us deadline 99.5 us\n")
            .collect(Collectors.joining());
    Invocation outcome =
        Invocation.of(
            "schedule",
            Files.writeString(
                path("a.tte"), "network N slot 1 us switch a, b link a -> b\n" + flows),
            "--solver",
            "llf");
    outcome.exits(1).prints("99 of 2000").prints("and 1893 more").complains("1990 more remarks");
    assertTrue(outcome.out().lines().count() + outcome.err().lines().count() < 50);
  }

  @Test
  public void progressShowsOnATerminalOnceARunIsLongAndIsWiped() {
    assertEquals("", progress(true, 100));
    assertEquals("", progress(false, 2000));
    assertEquals("\r2 s: working, 50%\r\r                 \r", progress(true, 2000));
  }

  private static String progress(boolean interactive, long afterMillis) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressLine line =
        new ProgressLine(
            new Terminal(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                interactive,
                new Interruption(),
                () -> false),
            clock::get)) {
      clock.set(afterMillis * 1_000_000);
      line.show("working", 0.5);
    }
    return err.toString();
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  @Test
  public void compareCountsTheSolutionsOfEachFlow() {
    // A period of 2 in a hypercycle of 6 gives three packets with two slots each.
    String counts =
        Invocation.of("compare", Invocation.example("two-periods"), "--solutions").exits(0).out();
    assertTrue(counts, counts.matches("(?s).* 8 +2\\s.* 9 +3\\s.*"));
  }
}

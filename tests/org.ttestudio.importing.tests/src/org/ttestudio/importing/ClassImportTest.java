package org.ttestudio.importing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** Classes of traffic and the paths of multicast flows, in tables and in the ECRTS list. */
public class ClassImportTest {
  private static final String LINKS =
      "from,to\nplc,sw\nsw,drive\nsw,edge\nedge,panel\nplc,spare\nspare,edge\n";
  private static final String PLAIN = "period 1 ms offset any size 100 B";
  private static final String UNSCHEDULED = "period 1 ms size 100 B class ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void classesAreKnownByTheirUsualNames() throws IOException {
    Map<String, String> namesOfFlow =
        Map.of(
            PLAIN,
            "TT|st|TAS|Scheduled traffic|Time-Triggered|ISOCHRONOUS|802.1Qbv|ST (TC7)|TT/ST",
            UNSCHEDULED + "rc",
            "RC|AFDX|VL|Rate constrained|ARINC 664|Strict priority|ET",
            UNSCHEDULED + "cbs",
            "AVB|CBS|Credit-based shaper|IEEE 802.1Qav|SR class C",
            UNSCHEDULED + "cbs priority 3",
            "A|Class A|SR class A|AVB_A|SR-A|AVB (A)",
            UNSCHEDULED + "cbs priority 2",
            "B|AVB class B|CBS - B",
            UNSCHEDULED + "be",
            "BE|best effort|Best-Effort|BestEffort|BE (best effort)");
    for (var names : namesOfFlow.entrySet()) {
      List<String> cells = List.of((names.getValue() + "|BE").split("\\|"));
      importing(table("Class", cells.toArray(String[]::new))).exits(0).prints("Read as class");
      assertEquals(
          Collections.nCopies(cells.size() - 1, names.getKey()),
          flows().subList(0, cells.size() - 1));
    }
  }

  @Test
  public void theColumnIsKnownByItsUsualHeadings() throws IOException {
    for (String heading :
        List.of("Traffic class", "TYPE", "stream_type", "Class of service", "QoS", "Shaper")) {
      importing(table(heading, "ST", "BE", ""))
          .exits(0)
          .prints("without a class are scheduled: f2");
      assertEquals(List.of(PLAIN, UNSCHEDULED + "be", PLAIN), flows());
    }
    importing(table("SR class", "B")).exits(0).prints("class B gets 2");
    assertEquals(List.of(UNSCHEDULED + "cbs priority 2"), flows());
    importing(table("Type,SR class", "AVB,A", "BE,-")).exits(0);
    assertEquals(List.of(UNSCHEDULED + "cbs priority 3", UNSCHEDULED + "be"), flows());
  }

  @Test
  public void aColumnThatHoldsSomethingElseIsLeftOut() throws IOException {
    for (String flows :
        List.of(
            table("Traffic class", "TC7", "TC0", "TC2"),
            table("Class", "7", "0", "2"),
            table("Class", "A", "B", "C"),
            table("Class", "A", "B", "A"),
            table("Type", "video", "audio", "control"),
            table("Type", "RC", "gimbal", "status"),
            table("Owner", "BE", "RC", "ST"))) {
      importing(flows)
          .exits(0)
          .prints("of the flows is left out")
          .prints("Every flow is scheduled");
      assertEquals(List.of(PLAIN, PLAIN, PLAIN), flows());
    }
  }

  @Test
  public void theColumnCanBeChosenAndSwitchedOff() throws IOException {
    importing(table("Art", "BE")).exits(0).prints("--column 'Art=class'");
    importing(table("Art", "BE"), "--column", "Art=class").exits(0);
    assertEquals(List.of(UNSCHEDULED + "be"), flows());
    assertFalse("no flow has a use for a slot", Files.readString(spec()).contains("slot"));
    importing(table("Class", "BE"), "--column", "Class=ignore").exits(0);
    assertEquals(List.of(PLAIN), flows());
    importing(table("Class", "TC3"), "--column", "Class=class")
        .exits(2)
        .complains("'TC3' is no class");
  }

  @Test
  public void whatIsNoClassIsRefusedInItsPlace() throws IOException {
    importing(table("Class", "ST", "Bulk", "None", "TT/RC", "5"))
        .exits(2)
        .complains(
            "flows.csv: row 3, column 6 (Class): error: 'Bulk' is no class of traffic; write tt")
        .complains("row 4, column 6")
        .complains("row 5, column 6")
        .complains("row 6, column 6")
        .complains("--column 'Class=ignore'");
    importing(table("Type,Shaper", "BE,CBS"))
        .exits(2)
        .complains("row 2, column 7")
        .complains("another class");
    assertFalse(Files.exists(spec()));
  }

  @Test
  public void whatAClassCannotHaveIsLeftOut() throws IOException {
    importing(
            table(
                "Class,Deadline (us),Offset (us),Cyclic,Release jitter (us)",
                "TT,500,10,yes,20",
                "RC,500,10,yes,20",
                "BE,500,,,"))
        .exits(0)
        .prints("the jitter is left out for: f0.")
        .prints("the offset is left out for: f1.")
        .prints("cyclic, so that is left out for: f1.")
        .prints("no deadline, so that is left out for: f2.");
    assertEquals(
        List.of(
            "period 1 ms deadline 500 us offset 10 us size 100 B cyclic",
            "period 1 ms deadline 500 us size 100 B class rc jitter 20 us",
            UNSCHEDULED + "be"),
        flows());
  }

  @Test
  public void aPlainJitterIsNoReleaseJitterUnlessThatIsSaid() throws IOException {
    String flows = table("Class,Max jitter (us)", "RC,40");
    importing(flows).exits(0).prints("--column 'Max jitter (us)=release jitter'");
    assertEquals(List.of(UNSCHEDULED + "rc"), flows());
    importing(flows, "--column", "Max jitter (us)=release jitter").exits(0);
    assertEquals(List.of(UNSCHEDULED + "rc jitter 40 us"), flows());
  }

  @Test
  public void theBagIsThePeriodOfAnUnscheduledFlow() throws IOException {
    String flows =
        """
        Name,Class,Source,Destination,Period (ms),BAG (ms)
        a,TT,plc,drive,10,2
        b,RC,plc,drive,10,2
        c,RC,plc,drive,,4
        log,BE,plc,drive,,
        ,,,panel,,
        """;
    importing(flows)
        .exits(0)
        .prints("replaces the period of: b.")
        .prints("at priority 0: log.")
        .prints("a full frame");
    assertEquals(
        List.of(
            "period 10 ms offset any size 1522 B",
            "period 2 ms size 1522 B class rc",
            "period 4 ms size 1522 B class rc"),
        flows());
    importing(flows.replace("BE", "RC"))
        .exits(2)
        .complains("row 5, column 5")
        .complains("needs a period or BAG");
  }

  @Test
  public void prioritiesAreKeptWhereTheClassesCanMeet() throws IOException {
    importing(table("Class,PCP", "RC,6", "TT,6", "A,4", "RC,0", "BE,5", "BE,1"))
        .exits(0)
        .prints("another class has theirs, so it is left out for: f0.")
        .prints("picked with the schedule for: f3.")
        .prints("the priority is left out for: f4.");
    assertEquals(
        List.of(
            UNSCHEDULED + "rc",
            PLAIN + " priority 6",
            UNSCHEDULED + "cbs priority 4",
            UNSCHEDULED + "rc",
            UNSCHEDULED + "be",
            UNSCHEDULED + "be priority 1"),
        flows());
  }

  @Test
  public void bestEffortDoesNotCrowdOutAScheduledFlow() throws IOException {
    String flows =
        "Name,Class,Source,Destination,Period (us),Size\n"
            + IntStream.range(0, 6)
                .mapToObj("log%d,BE,panel,drive,100,1500\n"::formatted)
                .collect(Collectors.joining())
            + "brake,ST,plc,drive,25,1000\n";
    importing(flows, "--column", "Class=ignore").exits(0);
    assertFalse(admitsBrake());
    importing(flows).exits(0).prints("each of those gets weight 7");
    assertTrue(admitsBrake());
    importing(table("Class,Weight", "ST,2", "BE,5")).exits(0);
    assertTrue(
        Files.readString(spec()).matches("(?s).*100 B weight 2\n.*100 B weight 5 class be\n"));
  }

  @Test
  public void pathsThatFormATreeAreRoutes() throws IOException {
    String head = "name,source,destination,period,size,path\n";
    for (String rows :
        List.of(
            "m,plc,drive|panel,1 ms,100,plc>sw>edge>panel; plc>sw>drive\n",
            "m,plc,drive|panel,1 ms,100,plc:sw;sw:drive;sw:edge;edge:panel\n",
            "m,plc,drive,1 ms,100,sw\nm,plc,panel,1 ms,100,sw>edge\n",
            "m,plc,drive,1 ms,100,sw\n,,panel,,,sw>edge\n")) {
      importing(head + rows).exits(0);
      assertEquals(List.of(PLAIN + " route plc, sw, drive route plc, sw, edge, panel"), flows());
    }
    Invocation.of("schedule", spec()).exits(0);
    importing(head + "m,plc,edge|panel,1 ms,100,sw>edge>panel\n").exits(0);
    assertEquals(List.of(PLAIN + " route plc, sw, edge route plc, sw, edge, panel"), flows());
    for (String paths :
        List.of(
            "plc>sw>drive",
            "plc>spare>edge>sw>drive; plc>sw>edge>panel",
            "plc>sw>drive; plc>sw>panel",
            "sw>edge")) {
      importing(head + "m,plc,drive|panel,1 ms,100," + paths + "\n")
          .exits(0)
          .prints("form no tree");
      assertEquals(List.of(PLAIN), flows());
    }
  }

  @Test
  public void theCoursesTypesAreKeptOnRequest() throws IOException {
    String streams = "6,open,ATS,plc,drive,100,1000,1000\n";
    importing(streams).exits(0).prints("--classes would keep");
    assertEquals(List.of(PLAIN + " priority 6"), flows());
    importing(streams, "--classes").exits(0).prints("no asynchronous shaper");
    assertEquals(List.of(UNSCHEDULED + "rc priority 6"), flows());
  }

  @Test
  public void theChallengesClassesAreKeptOnRequest() throws IOException {
    String stream =
        """
        TSN_Stream S#
        S#.source = a
        S#.period = 1000000
        S#.maxFrameSize = 100
        S#.trafficClass = TC#
        S#.path = a sw b
        """;
    Path list =
        write(
            "list.txt",
            "Deadline of a TC7 or TC2 stream = 2 * period\n"
                + Stream.of("7", "2", "1")
                    .map(number -> stream.replace("#", number))
                    .collect(Collectors.joining()));
    Invocation.of("import", list, "-o", spec()).exits(0).prints("--classes would keep");
    assertEquals("period 1 ms size 100 B", flows().get(2));
    Invocation.of("import", list, "-o", spec(), "--classes")
        .exits(0)
        .prints("add the line 'other none'");
    assertEquals(
        List.of(
            "period 1 ms deadline 2 ms offset any size 100 B priority 7 route a, sw, b",
            "period 1 ms deadline 2 ms size 100 B class cbs priority 2 route a, sw, b",
            UNSCHEDULED + "be priority 1 route a, sw, b"),
        flows());
  }

  private boolean admitsBrake() {
    return Invocation.of("schedule", spec(), "-o", "-")
        .out()
        .lines()
        .filter(line -> line.contains("{\"name\": \"brake\""))
        .findFirst()
        .orElseThrow()
        .contains("\"admitted\": true");
  }

  /** Flows that differ only in these further cells. */
  private static String table(String headings, String... cells) {
    return "name,source,destination,Period (ms),Size,"
        + headings
        + "\n"
        + IntStream.range(0, cells.length)
            .mapToObj(row -> "f" + row + ",plc,drive,1,100," + cells[row] + "\n")
            .collect(Collectors.joining());
  }

  /** Each from its period on, without its weight. */
  private List<String> flows() throws IOException {
    return Files.readAllLines(spec()).stream()
        .filter(line -> line.startsWith("flow "))
        .map(line -> line.substring(line.indexOf("period ")).replaceFirst(" weight \\d+", ""))
        .toList();
  }

  private Invocation importing(String flows, String... options) throws IOException {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "import", write("links.csv", LINKS), write("flows.csv", flows), "-o", spec()),
                Stream.of(options))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(spec().resolveSibling(name), text);
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("plant.tte");
  }
}

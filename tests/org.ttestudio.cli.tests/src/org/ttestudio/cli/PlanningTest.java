package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** What is claimed holds for what the devices will run. */
public class PlanningTest {
  private static final List<String> TABLES = List.of("tables");

  /** Sixty packets of the fast flow for each of the slow one: too many windows for taprio. */
  private static final String FAST_AND_SLOW =
      """
      network Arm slot 2 us endsystem plc, arm switch sw
      link plc -- sw link sw -- arm
      flow servo from plc to arm period 200 us size 100 B
      flow log from plc to arm period 12 ms offset any size 400 B
      """;

  @Rule public final Rig rig = new Rig();

  @Test
  public void aFlowThatTheDevicesRefuseTurnsNoOtherOut() throws IOException {
    String running =
        """
        network N slot 10 us endsystem s, d switch a device a queues 3
        link s -> a link a -> d
        flow light from s to d period 20 us
        """;
    rig.spec(running).generate(TABLES).exits(0);
    rig.spec(running + "flow heavy from s to d period 20 us priority 2 weight 5");

    rig.run("schedule").exits(1).prints("1 of 2 flows admitted").prints("heavy (line 4): left out");
    String kept = rig.run("schedule", "--keep", rig.out()).exits(1).prints("Kept 1").out();
    assertFalse(kept, kept.contains("would admit"));
  }

  @Test
  public void aRemedyThatTheDevicesWouldRefuseIsNotOffered() throws IOException {
    String spec =
        """
        network N slot 10 us endsystem s, d switch a device a queues 3
        link s -- a link a -- d
        flow f from s to d period 200 us deadline 10 us size 1000 B priority %d
        """;
    rig.spec(spec.formatted(6)).run("schedule").exits(1).prints("fits with a deadline of 20 us");

    String out = rig.spec(spec.formatted(2)).run("schedule").exits(1).out();
    assertFalse(out, out.contains("fits "));
  }

  @Test
  public void aRejectionNamesTheLimitThatBinds() throws IOException {
    rig.spec(
            """
            network N slot 5 us endsystem s, d switch a devices gates 8 device a buffer 500 B
            link s -- a link a -- d
            flow f from s to d period 10 ms size 30000 B
            """)
        .run("check")
        .exits(1)
        .complains("buffer");
    assertFalse(rig.run("check").err().contains("gate entries"));
  }

  @Test
  public void proofsUnderAPickedSlotSaySo() throws IOException {
    String flows =
        "endsystem s, d link s -- d rate 100 Mbps\n"
            + lines(3, "flow f%d from s to d period 250 us size 1200 B");

    String picked = rig.spec("network N " + flows).run("schedule").exits(1).out();
    assertTrue(picked, picked.contains("(optimal under the picked slot of"));
    assertTrue(picked, picked.matches("(?s).*impossible[^\n]* under the picked slot of.*"));
    String stated = rig.spec("network N slot 1 us " + flows).run("schedule").exits(1).out();
    assertTrue(stated, stated.contains("(optimal)") && !stated.contains("picked"));
  }

  @Test
  public void aGuardBandStaysOutOfReservedTime() throws IOException {
    rig.spec(
        """
        network N slot 20 us endsystem s, d device s guardband 1522 B link s -- d
        reserve s -> d every 5 slots at 4
        flow f from s to d period 5 slots size 1000 B
        """);

    rig.assertReplays(TABLES);
    rig.run("schedule").exits(0).prints("f       40 us");
  }

  @Test
  public void aFoldedListUsesTheEntriesThatThereAre() throws IOException {
    int few = openPercent(rig.spec(FAST_AND_SLOW + "devices gates 4").run("schedule").exits(0));
    int many = openPercent(rig.spec(FAST_AND_SLOW + "devices gates 32").run("schedule").exits(0));

    assertTrue(few + " and " + many, few < many && many >= 98);
    rig.assertReplays(Rig.FORMATS);
  }

  @Test
  public void aLargePacketGoesAsATrainThatNeedsLittleBuffer() throws IOException {
    rig.spec(
        """
        network N slot 2 us precision 200 ns endsystem cam, pc switch sw
        devices gates 4 queues 2 device sw buffer 16000 B
        link cam -- sw latency 1 us link sw -- pc latency 1 us
        flow video from cam to pc period 20 ms size 300000 B
        """);

    rig.assertReplays(Rig.FORMATS);
  }

  @Test
  public void manySendersTakeTurnsWhereQueuesAreFew() throws IOException {
    rig.spec(
        "network N slot 1 us precision 300 ns devices queues 3 gates 16 switch a, b endsystem sink\n"
            + "link a -- b latency 1 us link b -- sink latency 1 us\n"
            + lines(
                60,
                "endsystem e%1$d link e%1$d -- a latency 1 us flow f%1$d from e%1$d to sink period 1 ms size 80 B"));

    rig.assertReplays(TABLES);
  }

  @Test
  public void flowsThatNeverMeetInAQueueShareOnePriority() throws IOException {
    rig.spec(
        "network N slot 10 us endsystem s, d switch a link s -- a link a -- d\n"
            + lines(5, "flow f%1$d from s to d period 1 ms offset %1$d00 us size 100 B"));

    rig.generate(TABLES).exits(0);
    assertEquals(
        1,
        Pattern.compile("\\[(\\d[, \\d]*)]")
            .matcher(rig.read("priorities.json"))
            .results()
            .map(list -> list.group(1))
            .distinct()
            .count());
  }

  @Test
  public void everyCommandPlansForTheGivenFormat() throws IOException {
    rig.spec(FAST_AND_SLOW);
    List<String> linux = room(rig.run("schedule", "--format", "taprio").exits(0));

    assertEquals("121", room(rig.run("schedule").exits(0)).get(3));
    assertTrue(linux.toString(), Integer.parseInt(linux.get(3)) <= 30);
    rig.run("report", "--format", "taprio", "-o", rig.file("r.html")).exits(0);
    assertReportHas(linux);
    rig.run("failures", "--format", "taprio").exits(0);

    rig.spec(FAST_AND_SLOW.replace("link plc -- sw", "link plc -- sw ports \"1/0/1\", \"p\""));
    rig.run("check").exits(0);
    rig.run("check", "--format", "taprio").exits(2).complains("1/0/1");
  }

  @Test
  public void aFolderIsShownAndKeptAsItRuns() throws IOException {
    rig.spec(FAST_AND_SLOW).assertReplays(List.of("taprio", "tables"));
    List<String> linux = room(rig.run("schedule", "--format", "taprio"));

    rig.run("report", "--schedule", rig.out(), "-o", rig.file("r.html")).exits(0);
    assertReportHas(linux);
    assertEquals(linux, room(rig.run("schedule", "--keep", rig.out())));
  }

  @Test
  public void aNearlyShutPortIsWarnedOfOnceForAllDevices() throws IOException {
    String err =
        rig.spec(
                "network N slot 15 us endsystem d\n"
                    + lines(
                        6,
                        "endsystem e%1$d link e%1$d -> d flow f%1$d from e%1$d to d period 20 slots size 28000 B"))
            .run("check", "--format", "tables")
            .exits(0)
            .complains("nearly shut")
            .complains("and 5 more like it")
            .err();

    assertEquals(err, 1, err.lines().filter(line -> line.contains("nearly shut")).count());
  }

  @Test
  public void aHypercycleTooLargeForDevicesIsRefusedWithItsFigures() throws IOException {
    rig.spec(
            """
            network N slot 5 us endsystem s, d link s -- d
            flow fast from s to d period 10 us size 100 B
            flow slow from s to d period 60 s size 100 B
            """)
        .generate(TABLES)
        .exits(2)
        .complains("6,000,001 frames on links")
        .complains("shorten the period of slow, or lengthen that of fast");
  }

  private static String lines(int count, String pattern) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The cells of the port with the least room: its link, open share, closure and entries. */
  private static List<String> room(Invocation summary) {
    return List.of(
        summary
            .out()
            .lines()
            .dropWhile(line -> !line.startsWith("Least room"))
            .skip(2)
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" {2,}", -1));
  }

  private static int openPercent(Invocation summary) {
    return Integer.parseInt(room(summary).get(1).replace("%", ""));
  }

  private void assertReportHas(List<String> cells) throws IOException {
    String text =
        Files.readString(rig.file("r.html")).replaceAll("(<[^>]*>)+", "|").replace("&gt;", ">");
    assertTrue(cells.toString(), text.contains(String.join("|", cells) + "|"));
  }
}

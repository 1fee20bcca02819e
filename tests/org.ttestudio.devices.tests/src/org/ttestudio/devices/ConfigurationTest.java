package org.ttestudio.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.ttestudio.support.Rig.CHAIN;
import static org.ttestudio.support.Rig.FORMATS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.RandomNetwork;
import org.ttestudio.support.Rig;

/** What is generated replays without fault. */
public class ConfigurationTest {
  private static final List<String> DEFAULT_FORMATS = List.of("tables", "yang");

  @Rule public final Rig rig = new Rig();

  @Test
  public void everyExampleGetsAllFormats() throws IOException {
    for (Path example : specsIn(Invocation.ROOT.resolve("examples"))) {
      assertAllFormats(example);
    }
  }

  @Test
  public void theHardCasesGetAllFormats() throws IOException {
    for (Path spec : specsIn(Invocation.shared().resolve("cases/devices"))) {
      if (spec.endsWith("buffer-without-size.tte")) {
        // Its switch has no room for even one frame.
        rig.spec(Files.readString(spec)).generate(FORMATS).exits(1).complains("of buffer");
        rig.assertFaultless(FORMATS);
      } else {
        assertAllFormats(spec);
      }
    }
  }

  @Test
  public void theReferenceNetworksReplayAndValidate() throws Exception {
    Path shared = Invocation.shared();
    assertAllFormats(shared.resolve("bench/thales-tc7.tte"));
    assertValidYang(shared);
    for (String name : List.of("thales-241", "ladder-p235-54")) {
      rig.spec(Files.readString(shared.resolve("bench/" + name + ".tte")));
      assertNoneLeftOut(name, rig.generate(DEFAULT_FORMATS));
      rig.assertFaultless(DEFAULT_FORMATS);
      assertValidYang(shared);
    }
  }

  @Test
  public void theReplayDoesWithoutTheSchedule() throws IOException {
    rig.spec(CHAIN).generate(FORMATS).exits(0);
    Files.delete(rig.out().resolve("schedule.json"));
    Files.delete(rig.out().resolve("priorities.json"));
    rig.assertFaultless(FORMATS);
  }

  @Test
  public void packetsThatAlternateOverTwoRoutesGetTwoVlansAndArriveStrictlyPeriodic()
      throws IOException {
    Invocation replay =
        rig.spec(Files.readString(Invocation.example("change-of-path"))).assertReplays(FORMATS);
    assertEquals(
        replay.out(),
        FORMATS.size(),
        replay
            .out()
            .lines()
            .filter(line -> line.matches(" +control +\\d+ +0 .* 30 us +0 ns +30 us"))
            .count());
    assertTrue(rig.read("d/receive.csv").contains(",2 3,1,45000,0,30000"));
  }

  @Test
  public void prioritiesThatRotateOverSeveralHypercyclesAreReplayedInWholeRotations()
      throws IOException {
    rig.spec(
        """
        network Far slot 10 us endsystem s, d switch a link s -- a latency 100 us link a -- d
        flow f from s to d period 40 us deadline 200 us size 100 B
        """);
    String replay = rig.assertReplays(FORMATS).out();
    long rotation = rig.read("s/send.csv").lines().count() - 1;
    assertTrue("a rotation of " + rotation, rotation > 1);
    assertTrue(replay, replay.contains("replayed for " + 3 * rotation + " hypercycles"));
  }

  @Test
  public void fragmentsShareAQueueAndLeaveEarly() throws IOException {
    rig.spec(
            """
            network Train slot 10 us mtu 300 B endsystem s, d switch a link s -- a link a -- d
            flow f from s to d period 100 us size 800 B
            """)
        .assertReplays(FORMATS);
    assertTrue(rig.read("a/acceptance.csv"), rig.read("a/acceptance.csv").contains(",3,282"));
  }

  @Test
  public void aSwitchThatCutsThroughToOneExitAndStoresForAnotherStandsLateFrames()
      throws IOException {
    rig.spec(
            """
            network Mixed slot 500 ns endsystem s, d, e switch a device a cutthrough 24 B
            link s -- a link a -- d link a -- e rate 2.5 Gbps
            flow f from s to d, e period 500 us size 907 B
            """)
        .assertReplays(FORMATS);
  }

  @Test
  public void whatFollowsTheHeaderOfAShortFrameIsNotPadded() throws IOException {
    rig.spec(
            """
            network Mixed slot 1 us endsystem s, d, e switch a device a cutthrough 64 B
            link s -- a link a -- d link a -- e rate 500 Mbps
            flow f from s to d, e period 40 us size 81 B
            """)
        .assertReplays(FORMATS);
  }

  @Test
  public void theHeaderOfAFrameWithoutASizeMayEndBetweenTwoNanoseconds() throws IOException {
    rig.spec(
            """
 network Mixed slot 5 us endsystem s, d, e switch a device a cutthrough 24 B
 link s -- a rate 2.5 Gbps link a -- d rate 2.5 Gbps link a -- e
 flow f from s to d, e period 500 us
 """)
        .assertReplays(FORMATS);
  }

  @Test
  public void windowsThatTouchInTheDestinationAreOne() throws IOException {
    rig.spec(
            """
 network Ends slot 1 us mtu 300 B endsystem s switch a, d
 link s -- a link a -- d latency 3 us device a guardband 300 B
 flow f from a to d period 200 us size 645 B
 """)
        .assertReplays(FORMATS);
  }

  @Test
  public void aFrameThatStraysAtItsSourceTakesItsTimeOnTheWire() throws IOException {
    rig.spec(RandomNetwork.spec(249, false))
        .generate(List.of("taprio"), "--solver", "jras-tseg")
        .exits(1);
    rig.assertFaultless(List.of("taprio"));
  }

  @Test
  public void aPaddedFrameIsLetInOnlyWhereItFits() throws IOException {
    String small =
        "network Small endsystem s, d switch a link s -- a link a -- d flow f from s to d period 8 slots size 64 B\n";
    rig.spec(small + "slot 704 ns").assertReplays(List.of("taprio"));
    assertTrue(rig.read("a/police.sh").contains("police mtu 60 "));
    rig.spec(small + "slot 672 ns").assertReplays(List.of("taprio"));
    assertTrue(rig.read("a/police.sh").contains("police mtu 56 "));
    rig.spec(small.replace("8 slots size 64 B", "60 slots size 220 B") + "slot 704 ns mtu 40 B")
        .assertReplays(List.of("taprio"));
    assertTrue(rig.read("a/police.sh").contains("police mtu 56 "));
    rig.spec(small + "slot 704 ns device a buffer 64 B").assertReplays(List.of("taprio"));
    assertTrue(rig.read("a/police.sh").contains("police mtu 56 "));
  }

  @Test
  public void aFrameThatTakesNoTimeIsToldFromTheOneBefore() throws IOException {
    rig.spec(
            "network Instant slot 5 us endsystem s, d link s -- d latency 10 us flow f from s to d period 10 us")
        .assertReplays(FORMATS);
  }

  @Test
  public void aFlowWithoutASizeMaySendWhatItsSlotsLeave() throws IOException {
    String unsized = Rig.CHAIN.replace(" size 100 B", "");
    rig.spec(
            unsized.replace("latency 1 us", "latency 4 us rate 500 Mbps\ndevice a cutthrough 24 B"))
        .assertReplays(Rig.FORMATS);
    // The 6 us that the latency leaves are 375 B at 500 Mbps, preamble and gap included.
    assertTrue(rig.read("a/acceptance.csv"), rig.read("a/acceptance.csv").contains(",1,355"));
    rig.spec(unsized.replace("latency 1 us", "latency 10 us"))
        .generate(Rig.FORMATS)
        .exits(0)
        .complains("its slots hold no frame; give it a size");
  }

  @Test
  public void fragmentsPassTheirSourceRightBehindAnotherFlow() throws IOException {
    rig.spec(
            """
            network Abutting slot 2 us mtu 300 B endsystem s, d link s -- d devices queues 2
            flow g from s to d period 100 us deadline 2 us size 100 B
            flow f from s to d period 100 us deadline 6 us size 337 B
            """)
        .assertReplays(FORMATS);
  }

  @Test
  public void outputIsDeterministicAndNamesStayApartOnAnyFileSystem() throws IOException {
    rig.spec(
        "network N slot 1 us switch aux, n, N link aux -- n link n -- N flow f from aux to N period 3 us");
    rig.assertReplays(FORMATS);
    Map<Path, String> first = contents();
    rig.assertReplays(FORMATS);
    assertEquals(first, contents());
    assertTrue(Stream.of("aux-0", "n", "N-2").map(rig.out()::resolve).allMatch(Files::isDirectory));
  }

  private static List<Path> specsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> specs = files.filter(file -> file.toString().endsWith(".tte")).sorted().toList();
      assertFalse(specs.isEmpty());
      return specs;
    }
  }

  private void assertAllFormats(Path spec) throws IOException {
    assertNoneLeftOut(spec.toString(), rig.spec(Files.readString(spec)).generate(FORMATS));
    Invocation replay = rig.simulate();
    assertEquals(spec + "\n" + replay.err(), 0, replay.status());
    FORMATS.forEach(format -> replay.prints(format + ": no fault"));
  }

  /** A flow that no schedule admits is not the configuration's loss. */
  private void assertNoneLeftOut(String name, Invocation generated) throws IOException {
    assertTrue(name + generated, generated.status() <= 1);
    assertFalse(name + generated, rig.read("schedule.json").contains("device-limit"));
  }

  private void assertValidYang(Path shared) throws Exception {
    for (Path file :
        contents().keySet().stream().filter(each -> each.endsWith("netconf.xml")).toList()) {
      Process lint =
          new ProcessBuilder(
                  "yanglint",
                  "-p",
                  ".",
                  "-t",
                  "config",
                  "ietf-interfaces@2018-02-20.yang",
                  "iana-if-type@2023-01-26.yang",
                  "ieee802-dot1q-bridge.yang",
                  "ieee802-dot1q-sched.yang",
                  "ieee802-dot1q-sched-bridge.yang",
                  file.toString())
              .directory(shared.resolve("data/yang").toFile())
              .redirectErrorStream(true)
              .start();
      assertEquals(
          file + new String(lint.getInputStream().readAllBytes(), UTF_8), 0, lint.waitFor());
    }
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(rig.out())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }
}

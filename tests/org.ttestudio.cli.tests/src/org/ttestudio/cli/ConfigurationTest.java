package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ConfigurationTest {
  private static final String CHAIN =
      """
      network Chain slot 10 us endsystem s, t, d switch a
      link s -- a link t -- a link a -- d latency 1 us
      flow f from s to d period 80 us deadline 30 us size 100 B
      flow g from t to d period 80 us deadline 30 us size 100 B
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyExampleReplaysWithoutFault() throws IOException {
    try (Stream<Path> examples = Files.list(Invocation.ROOT.resolve("examples"))) {
      examples.filter(file -> file.toString().endsWith(".tte")).forEach(this::assertReplays);
    }
  }

  @Test
  public void theReferenceNetworksReplayAndValidate() throws Exception {
    Path shared = Invocation.shared();
    for (String name : List.of("thales-tc7", "thales-241", "ladder-p235-54")) {
      assertReplays(shared.resolve("bench/" + name + ".tte"));
      assertValidYang(shared);
    }
    assertReplays(
        spec(
            Files.readString(shared.resolve("bench/thales-tc7.tte"))
                + "\ndevices queues 8 gates 63"));
    assertValidYang(shared);
  }

  @Test
  public void randomSpecsReplayWithoutFault() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      StringBuilder text =
          new StringBuilder(
              """
          network Mixed slot 2 us mtu 400 B switch n0, n1, n2, n3 endsystem n4, n5 vlans 7 to 12 device n1 queues 4
          link n0 -- n1 latency 0.7 us link n1 -- n2 rate 10 Gbps link n2 -- n3 link n3 -> n0 link n0 -- n2 latency 2 slots
          link n4 -- n0 link n4 -- n3 link n5 -- n2 rate 2.5 Gbps reserve n0 -- n1 every 24 us at 0, 7
          """);
      for (int flow = 0; flow < 14; flow++) {
        int source = random.nextInt(6);
        text.append(
            "flow f%d from n%d to %s period %d us offset %d us deadline %d us %s %s%n"
                .formatted(
                    flow,
                    source,
                    random
                        .ints(1 + seed % 3, 1, 6)
                        .distinct()
                        .mapToObj(step -> "n" + (source + step) % 6)
                        .collect(Collectors.joining(", ")),
                    12 * (1 + random.nextInt(4)),
                    random.nextInt(200),
                    8 + random.nextInt(200),
                    random.nextInt(4) == 0 ? "" : "size " + (1 + random.nextInt(700)) + " B",
                    random.nextInt(4) == 0 ? "cyclic" : ""));
      }
      assertReplays(spec(text.toString()), "--solver", seed % 5 == 0 ? "auto" : "llf");
    }
  }

  @Test
  public void packetsThatAlternateOverTwoRoutesGetTwoVlansAndArriveStrictlyPeriodic()
      throws IOException {
    Invocation replay = assertReplays(Invocation.example("change-of-path"));
    assertEquals(
        2,
        replay
            .out()
            .lines()
            .filter(line -> line.matches(" +control +6 +0 .* 30 us +0 ns +30 us"))
            .count());
    assertTrue(Files.readString(out().resolve("d/receive.csv")).contains(",2 3,1,45000,0,30000"));
  }

  @Test
  public void aShiftedGateASwappedQueueAndAWrongVlanEachFailTheReplay() throws IOException {
    assertDamageIsFound(
        "a/tables.json",
        "(\"cycleNs\": 80000, \"openNs\": )10000(, \"lengthNs\": 10000, \"flow\")",
        "$130000$2",
        "tables");
    assertDamageIsFound("a/netconf.xml", "<nanoseconds>10000", "<nanoseconds>20000", "yang");
    assertDamageIsFound("s/netconf.xml", "<nanoseconds>0", "<nanoseconds>70000", "yang");
    assertDamageIsFound("a/tables.json", "\"queue\": 7", "\"queue\": 6", "tables");
    assertDamageIsFound("a/netconf.xml", "(?s)>128<(.*?)>64<", ">64<$1>128<", "yang");
    assertDamageIsFound(
        "s/tables.json", "\"vlan\": 2, \"priority\"", "\"vlan\": 3, \"priority\"", "tables");
    assertDamageIsFound(
        "a/netconf.xml", "<vids>2</vids><address>", "<vids>3</vids><address>", "yang");
    assertDamageIsFound("a/tables.json", "\"bufferBytes\": \\d+", "\"bufferBytes\": 50", "tables");
  }

  @Test
  public void aReceiverThatAMulticastFrameMissesFailsTheReplay() throws IOException {
    Path spec = spec(CHAIN + "flow m from s to t, d period 80 us");
    assertReplays(spec);
    edit("a/tables.json", "\\{\"flow\": \"m\", \"address\"[^}]*\\},", "");
    Invocation.of("simulate", spec, out())
        .exits(1)
        .prints("yang: no fault")
        .complains("flow m: 3 of 3 packets are lost");
  }

  @Test
  public void twoFramesInOneQueueAreFoundEvenThoughBothArriveInTime() throws IOException {
    Path spec = spec(CHAIN);
    assertReplays(spec);
    edit("t/streams.json", "\"priority\": 6", "\"priority\": 7");
    edit("t/netconf.xml", ">64<", ">128<");
    edit("t/netconf.xml", ">191<", ">127<");
    edit("a/netconf.xml", ">64<", ">128<");
    Invocation.of("simulate", spec, out())
        .exits(1)
        .prints("tables: no fault")
        .complains("leaves at another time when frames come early or are lost");
  }

  @Test
  public void tooFewQueuesAreMadeUpForByRetiming() throws IOException {
    Path spec = spec(CHAIN.replace("deadline 30 us", "") + "devices queues 2");
    Invocation.of("generate", spec, "--out", out(), "--solver", "llf")
        .exits(0)
        .prints("Moved 1 flow");
    Invocation.of("simulate", spec, out()).exits(0);
    Invocation.of("verify", spec, out().resolve("schedule.json")).exits(0);
  }

  @Test
  public void theSolverPacksFramesIntoAShortGateList() throws IOException {
    String flows =
        IntStream.range(0, 6)
            .mapToObj(
                flow ->
                    "flow f%d from s to d period 24 slots offset %d slots%n"
                        .formatted(flow, 3 * flow + flow % 2))
            .collect(Collectors.joining());
    Path spec = spec("network N slot 1 us endsystem s, d link s -> d devices gates 2\n" + flows);
    Path schedule = folder.getRoot().toPath().resolve("s.json");
    Invocation.of("schedule", spec, "-o", schedule).exits(0);
    assertFalse(
        Invocation.of("generate", spec, "--schedule", schedule, "--out", out())
            .exits(0)
            .out()
            .contains("Moved"));
  }

  @Test
  public void aLimitThatCannotBeMetIsAnErrorOnItsDeviceAndKeepsTheOldSet() throws IOException {
    assertReplays(spec(CHAIN));
    String old = Files.readString(out().resolve("manifest.json"));
    Invocation.of("generate", spec(CHAIN + "device a queues 2"), "--out", out())
        .exits(2)
        .complains(":1:51: error: device a: flow")
        .complains("more than the 2 queues that the device has");
    Invocation.of("generate", spec(CHAIN + "device a gates 2"), "--out", out())
        .exits(2)
        .complains("needs 3 gate entries, and has 2");
    Invocation.of("generate", spec(CHAIN + "device a buffer 150 B"), "--out", out())
        .exits(2)
        .complains("needs 200 B of buffer, and has 150 B");
    Invocation.of(
            "generate",
            spec(Files.readString(Invocation.example("change-of-path")) + "vlans 5 to 5"),
            "--out",
            out())
        .exits(2)
        .complains("needs 2 VLAN ids");
    assertEquals(old, Files.readString(out().resolve("manifest.json")));
  }

  @Test
  public void checkWarnsOfALimitThatCannotBeMet() throws IOException {
    Invocation.of("check", spec(CHAIN + "device a gates 2"))
        .exits(0)
        .complains(":1:51: warning: device a: the port for a -> d needs 3 gate entries");
    assertEquals("", Invocation.of("check", spec(CHAIN + "device a gates 3")).exits(0).err());
  }

  @Test
  public void taprioScriptsHoldTheGateListsOrAreRefused() throws Exception {
    Invocation.of(
            "generate",
            spec(CHAIN.replace("link a -- d", "link a -- d ports \"swp3\", \"eth0\"")),
            "--out",
            out(),
            "--format",
            "taprio")
        .exits(0);
    Process shell =
        new ProcessBuilder(
                "sh",
                "-c",
                "ip() { :; }; bridge() { echo \"$*\"; }; tc() { echo \"$*\"; }; . ./a/taprio.sh")
            .directory(out().toFile())
            .redirectErrorStream(true)
            .start();
    new Invocation(0, new String(shell.getInputStream().readAllBytes(), UTF_8), "")
        .prints("mdb add dev tte port swp3 grp 03:")
        .prints(
            "qdisc replace dev swp3 parent root handle 100 taprio num_tc 8 map 0 1 2 3 4 5 6 7 0")
        .prints(
            "base-time 10000 cycle-time 80000 sched-entry S 80 10000 sched-entry S 40 10000 sched-entry S 3f 60000 clockid CLOCK_TAI");
    assertEquals(0, shell.waitFor());
    String link =
        "network N slot 200 ns endsystem s, d link s -> d flow f from s to d period 7 slots deadline 1 slot ";
    Invocation.of("generate", spec(link), "--out", out(), "--format", "taprio")
        .exits(2)
        .complains("none below 480 ns");
    Invocation.of(
            "generate",
            spec(link + "flow g from s to d period 50 slots"),
            "--out",
            out(),
            "--format",
            "taprio")
        .exits(2)
        .complains("and tc holds 30");
  }

  @Test
  public void outputIsDeterministicAndNamesStayApartOnAnyFileSystem() throws IOException {
    Path spec =
        spec(
            "network N slot 1 us switch aux, n, N link aux -- n link n -- N flow f from aux to N period 3 us");
    assertReplays(spec);
    Map<Path, String> first = contents();
    assertReplays(spec);
    assertEquals(first, contents());
    assertTrue(Stream.of("aux-0", "n", "N-2").map(out()::resolve).allMatch(Files::isDirectory));
  }

  @Test
  public void aDamagedFileGetsAMessage() throws IOException {
    for (String file :
        List.of("manifest.json", "a/tables.json", "a/netconf.xml", "s/streams.json")) {
      Path spec = spec(CHAIN);
      assertReplays(spec);
      Files.writeString(
          out().resolve(file), Files.readString(out().resolve(file)).substring(0, 99));
      Invocation.of("simulate", spec, out())
          .exits(2)
          .complains(file)
          .complains("run 'tte generate' again");
    }
  }

  private void assertDamageIsFound(String file, String pattern, String replacement, String format)
      throws IOException {
    Path spec = spec(CHAIN);
    assertReplays(spec);
    edit(file, pattern, replacement);
    Invocation.of("simulate", spec, out())
        .exits(1)
        .prints(format + ": faults in")
        .prints((format.equals("yang") ? "tables" : "yang") + ": no fault");
  }

  private void edit(String file, String pattern, String replacement) throws IOException {
    String text = Files.readString(out().resolve(file));
    assertNotEquals(pattern, text, text.replaceFirst(pattern, replacement));
    Files.writeString(out().resolve(file), text.replaceFirst(pattern, replacement));
  }

  private Invocation assertReplays(Path spec, String... options) {
    Invocation generated =
        Invocation.of(
            Stream.concat(Stream.of("generate", spec, "--out", out()), Stream.of(options))
                .toArray());
    assertEquals(
        generated.toString(), generated.out().contains("leaves out") ? 1 : 0, generated.status());
    // The replay must do without it.
    assertTrue(out().resolve("schedule.json").toFile().delete());
    return Invocation.of("simulate", spec, out())
        .exits(0)
        .prints("tables: no fault")
        .prints("yang: no fault");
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
    try (Stream<Path> files = Files.walk(out())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve("a.tte"), text);
  }

  private Path out() {
    return folder.getRoot().toPath().resolve("out");
  }
}

package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** What a spec says of senders and devices that cannot choose must reach the files. */
public class FixedSenderTest {
  /** Each way round has room for every other packet, unless the packets wait. */
  private static final String DIAMOND =
      """
      network Diamond slot 20 us endsystem s, d switch a, b
      link s -- a ports "eth0", "swp3" link a -- d ports "7", "eth0"
      link s -- b link b -- d
      reserve s -> a every 8 slots at 0, 1 reserve s -> b every 8 slots at 4, 5
      device a port "swp3" 3
      flow f from s to d period 4 slots size 200 B
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void allFramesHaveTheStatedPriorityAndVlanOnOneRoute() throws IOException {
    assertEquals(2, column(generate(DIAMOND + "deadline 3 slots"), "s/send.csv", "port").size());
    Path config = generate(DIAMOND + "deadline 4 slots priority 5 vlan 100");
    assertEquals(Set.of("5"), column(config, "s/send.csv", "priority"));
    assertEquals(1, column(config, "s/send.csv", "port").size());
    assertEquals(Set.of("100"), column(config, "s/send.csv", "vlan"));
  }

  @Test
  public void fixedSendersAndNumberedPortsReplayWithoutFault() throws IOException {
    Invocation.of("simulate", spec(), generate(DIAMOND + "priority 5 vlan 100")).exits(0);
  }

  @Test
  public void aFlowThatNeedsTwoRoutesCannotHaveOneVlan() throws IOException {
    Files.writeString(spec(), DIAMOND + "deadline 3 slots vlan 100");
    Invocation.of("schedule", spec()).exits(1).prints("0 of 1 flow");
  }

  @Test
  public void portsHaveTheStatedNumbers() throws IOException {
    assertEquals(Set.of("3", "7"), column(generate(DIAMOND), "a/ports.csv", "number"));
  }

  @Test
  public void gateListsStartAtTheStatedBaseTime() throws IOException {
    Path config = generate(DIAMOND + "devices basetime 1800000037.000000001 s");
    for (String device : List.of("s", "a")) {
      String yang = Files.readString(config.resolve(device + "/netconf.xml")).replaceAll("\\s", "");
      assertTrue(
          yang,
          yang.contains(
              "<admin-base-time><seconds>1800000037</seconds><nanoseconds>1</nanoseconds>"));
    }
  }

  @Test
  public void theIndependentCheckerReadsEveryWord() throws Exception {
    Path checker = Invocation.shared().resolve("check_schedule.py");
    Path config =
        generate(
            DIAMOND
                + """
                priority 5 vlan 100
                devices basetime 1800000037.000000001 s bridge "b0"
                device b guardband 128 B offload yangdraft component "c0" port "eth1" 9
                """);
    Process process =
        new ProcessBuilder(
                "python3",
                checker.toString(),
                spec().toString(),
                config.resolve("schedule.json").toString())
            .redirectErrorStream(true)
            .start();
    String verdict = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(verdict, 0, process.waitFor());
  }

  private Path spec() {
    return folder.getRoot().toPath().resolve("spec.tte");
  }

  private Path generate(String text) throws IOException {
    Path config = folder.newFolder().toPath();
    Invocation.of("generate", Files.writeString(spec(), text), "--out", config).exits(0);
    return config;
  }

  private static Set<String> column(Path config, String table, String name) throws IOException {
    List<String> rows = Files.readAllLines(config.resolve(table));
    int index = List.of(rows.get(0).split(",", -1)).indexOf(name);
    return rows.stream().skip(1).map(row -> row.split(",", -1)[index]).collect(Collectors.toSet());
  }
}

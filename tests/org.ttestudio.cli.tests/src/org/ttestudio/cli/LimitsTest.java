package org.ttestudio.cli;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** What the commands do about the limits of devices and formats. */
public class LimitsTest {
  @Rule public final Rig rig = new Rig();

  @Test
  public void tooFewQueuesAreMadeUpForByRetiming() throws IOException {
    String loose = CHAIN.replace("deadline 30 us", "");
    Path schedule = rig.file("s.json");
    rig.spec(loose).run("schedule", "--solver", "llf", "-o", schedule).exits(0);
    rig.spec(loose + "devices queues 2")
        .generate(FORMATS, "--schedule", schedule)
        .exits(0)
        .prints("Moved 1 flow");
    rig.assertFaultless(FORMATS);
    rig.run("verify", rig.out().resolve("schedule.json")).exits(0);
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
    Path schedule = rig.file("s.json");
    rig.spec("network N slot 1 us endsystem s, d link s -> d devices gates 2\n" + flows);
    rig.run("schedule", "-o", schedule).exits(0);
    assertFalse(rig.generate(FORMATS, "--schedule", schedule).exits(0).out().contains("Moved"));
    rig.assertFaultless(FORMATS);
  }

  @Test
  public void aLimitThatCannotBeMetRejectsAFlowAndTheRestReplays() throws IOException {
    for (var limit :
        Map.of(
                "device a queues 2", "queues, and has 2",
                "device a gates 2", "needs 3 gate entries, and has 2",
                "device a buffer 150 B", "needs 200 B of buffer, and has 150 B")
            .entrySet()) {
      rig.spec(CHAIN + limit.getKey())
          .generate(FORMATS)
          .exits(1)
          .prints("1 of 2 flows admitted")
          .complains(limit.getValue());
      assertTrue(rig.read("schedule.json").contains("\"cause\": \"device-limit\""));
      rig.assertFaultless(FORMATS).prints("1 flow replayed").prints("1 rejected flow");
    }
  }

  @Test
  public void tooFewVlanIdsRejectAFlow() throws IOException {
    rig.spec(Files.readString(Invocation.example("change-of-path")) + "vlans 5 to 5")
        .generate(FORMATS)
        .exits(1)
        .complains("VLAN id");
    assertTrue(rig.read("schedule.json").contains("\"cause\": \"device-limit\""));
    rig.assertFaultless(FORMATS);
  }

  @Test
  public void aLimitThatKeptFlowsAlonePassIsAnErrorOnItsDeviceAndKeepsTheOldSet()
      throws IOException {
    rig.spec(CHAIN).assertReplays(FORMATS);
    String old = rig.read("manifest.json");
    rig.spec(CHAIN + "device a gates 2")
        .generate(FORMATS, "--keep", rig.out())
        .exits(2)
        .complains(":1:51: error: device a:")
        .complains("needs 3 gate entries, and has 2");
    assertEquals(old, rig.read("manifest.json"));
  }

  @Test
  public void aNameThatAFormatCannotTakeIsAnError() throws IOException {
    rig.spec(CHAIN.replace("link a -- d", "link a -- d ports \"Gi1/0/3\", \"eth0\""));
    rig.generate(FORMATS).exits(2).complains("error: device a: port Gi1/0/3");
    assertFalse(Files.exists(rig.out().resolve("manifest.json")));
    rig.assertReplays(List.of("tables", "yang"));
  }

  @Test
  public void checkSaysWhichFlowALimitRejects() throws IOException {
    rig.spec(CHAIN + "device a gates 2")
        .run("check")
        .exits(1)
        .complains("the port for a -> d needs 3 gate entries")
        .complains("fits with 'device a gates 3'");
    assertEquals("", rig.spec(CHAIN + "device a gates 3").run("check").exits(0).err());
  }

  @Test
  public void taprioBringsItsOwnLimits() throws IOException {
    rig.spec("network N slot 200 ns endsystem s, d link s -> d flow f from s to d period 2 slots");
    rig.assertReplays(List.of("tables"));
    rig.generate(List.of("taprio")).exits(1).complains("taprio");
    assertTrue(rig.read("schedule.json").contains("\"cause\": \"device-limit\""));
    rig.assertFaultless(List.of("taprio"));
  }
}

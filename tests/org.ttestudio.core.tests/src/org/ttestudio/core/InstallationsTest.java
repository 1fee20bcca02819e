package org.ttestudio.core;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.folder.Installation;

public class InstallationsTest {
  private static final String STAR =
      """
      network N slot 20 us switch a endsystem s, t, u, d
      link s -- a ports "eth0", "swp9"
      link t -> a
      link a -- u ports "2", "7"
      link a -> d ports "0", "eth0"
      link a -> t
      device a port "0" 1
      """;

  @Test
  public void portsWithoutANumberGetTheLowestFreeOnesInTheOrderOfTheirLinks() {
    assertEquals(List.of("swp9=3", "eth0=4", "2=2", "0=1"), ports(STAR, 0));
    assertEquals(
        List.of("swp9=4", "eth0=3", "2=2", "0=1"), ports(STAR + "device a port \"eth0\" 3", 0));
    assertEquals(
        List.of("swp9=4095", "eth0=3", "2=2", "0=1"),
        ports(STAR + "device a port \"swp9\" 4095", 0));
    assertEquals(List.of("7=7"), ports(STAR, 3));
    assertEquals(List.of("eth0=5"), ports(STAR + "device s, d port \"eth0\" 5", 4));
  }

  @Test
  public void aPortKnowsTheLinksThatLeaveAndEnterByIt() {
    Installation installation = Spec.of(STAR).installation();
    assertEquals(new Installation.Port("eth0", 4, 2, 6, 2), installation.port(0, 2));
    assertEquals(
        new Installation.Port("0", 1, 4, 5, Installation.NO_LINK), installation.port(0, 4));
  }

  @Test
  public void theBaseTimeIsExactToTheNanosecond() {
    assertEquals(OptionalLong.empty(), baseTime(""));
    assertEquals(OptionalLong.of(0), baseTime("devices basetime 0 s"));
    assertEquals(
        OptionalLong.of(1_800_000_037_000_000_001L),
        baseTime("devices basetime 1800000037.000000001 s"));
    assertEquals(
        OptionalLong.of(9_000_000_000_000_000_000L),
        baseTime("devices basetime 9000000000000000000 ns"));
  }

  @Test
  public void aDevicesOwnSettingsWinOverThoseOfAll() {
    Spec spec =
        Spec.of(
            STAR
                + "devices bridge \"b0\" guardband 1522 B offload\ndevice a bridge \"b1\" component \"c\" yangdraft guardband 0 B");
    assertEquals(
        List.of(
            new Installation.Model("b1", "c", true, true),
            new Installation.Model("b0", "relay", false, true)),
        spec.installation().models().subList(0, 2));
    assertEquals(
        List.of(0, 1522, 1522, 1522, 1522),
        spec.problem().orElseThrow().nodes().stream().map(Node::guardBandBytes).toList());
    assertEquals(Installation.Model.DEFAULT, Spec.of(STAR).installation().models().get(0));
  }

  @Test
  public void aVlanImpliesOneRouteAndAPriorityDoesNot() {
    Spec spec =
        Spec.of(
            STAR
                + "flow f from s to d period 1 ms priority 3\nflow g from s to d period 1 ms vlan 100");
    List<Flow> flows = spec.problem().orElseThrow().flows();
    assertEquals(List.of(3, 0), flows.stream().map(Flow::priority).toList());
    assertEquals(List.of(false, true), flows.stream().map(Flow::oneRoute).toList());
    assertEquals(Map.of(1, 100), spec.installation().flowVlans());
  }

  @Test
  public void vlan1IsUsedOnlyIfThereIsNoOther() {
    assertEquals(
        List.of(2, 2, 1, 3),
        Stream.of("1 to 9", "1 to 2", "1 to 1", "3 to 3")
            .map(range -> Spec.of(STAR + "vlans " + range).installation().firstVlan())
            .toList());
  }

  private static OptionalLong baseTime(String line) {
    return Spec.of(STAR + line).installation().baseTimeNanos();
  }

  private static List<String> ports(String text, int node) {
    return Spec.of(text).installation().ports().get(node).stream()
        .map(port -> port.name() + "=" + port.number())
        .toList();
  }
}

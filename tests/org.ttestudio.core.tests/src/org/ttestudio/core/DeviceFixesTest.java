package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.Test;
import org.ttestudio.core.fixes.RemedyFixes;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Remedy;

public class DeviceFixesTest {
  private static final String CHAIN =
      """
      network N slot 20 us endsystem s, d switch a, b
      link s -- a link a -- b link b -- d
      """;
  private static final String FIXED = "flow g from s to d period 1 ms size 200 B priority 5\n";
  private static final String PLAIN = "flow g from s to d period 1 ms size 200 B\n";

  @Test
  public void aLimitOfOneDeviceIsRaisedInPlace() {
    assertMends(FIXED, "device a queues 2 offload // old\n", "device a queues 4 offload // old\n");
    assertMends(PLAIN, "device a gates 1", "device a gates 2");
    assertMends(PLAIN, "device b buffer 100B", "device b buffer 200B");
  }

  @Test
  public void aDefaultIsOverriddenForJustTheDevicesThatNeedMore() {
    assertMends(
        FIXED,
        "devices queues 2 // all\ndevice a offload\n",
        "devices queues 2 // all\ndevice s, b queues 4\ndevice a offload queues 4\n");
    assertMends(PLAIN, "devices buffer 100 B", "devices buffer 100 B\ndevice a, b buffer 200 B");
    assertMends(
        PLAIN,
        "devices buffer 100 B mtu 300 B",
        "devices buffer 100 B \ndevice a, b buffer 200 B\nmtu 300 B");
  }

  @Test
  public void aSharedLineIsSplitOnlyIfItMust() {
    assertMends(FIXED, "device a, b queues 2", "device a, b queues 4");
    assertMends(
        FIXED,
        "device a, d, b bridge \"b0\" queues 2 guardband 64B // cheap\n",
        "device d bridge \"b0\" queues 2 guardband 64B // cheap\ndevice a, b bridge \"b0\" queues 4 guardband 64 B\n");
    assertMends(
        FIXED,
        "device d, // last\n /* first */ s queues 2",
        "device d // last\n    /* first */ queues 2\ndevice s queues 4");
  }

  @Test
  public void newLinesEndAsTheOthersDo() {
    String text = (CHAIN + "devices buffer 100 B\n" + PLAIN).replace("\n", "\r\n");
    assertEquals(
        text.replace("100 B", "100 B\r\ndevice a, b buffer 200 B"), fix(text).applyTo(text));
  }

  @Test
  public void neitherAFormatNorAnUnwritableBufferHasAFix() {
    Spec spec = Spec.of(CHAIN + PLAIN + "devices buffer 100 B");
    DeviceLimits huge = new DeviceLimits(8, Integer.MAX_VALUE, 1_000_000_001);
    assertEquals(Optional.empty(), RemedyFixes.of(spec, 0, new Remedy.OtherFormat("taprio")));
    assertEquals(
        Optional.empty(), RemedyFixes.of(spec, 0, new Remedy.Devices(Map.of(2, huge), "")));
  }

  @Test
  public void howeverLimitsAreWrittenOnlyThoseAskedForChange() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      String text = CHAIN + randomLimits(random) + PLAIN;
      Spec spec = Spec.of(text);
      List<Node> expected = new ArrayList<>(spec.problem().orElseThrow().nodes());
      Map<Integer, DeviceLimits> needs = new TreeMap<>();
      for (int node = 0; node < expected.size(); node++) {
        DeviceLimits now = expected.get(node).limits();
        DeviceLimits more =
            new DeviceLimits(
                now.queues() + random.nextInt(3) / 2,
                now.gateEntries() + random.nextInt(4) / 2,
                now.bufferBytes() + random.nextInt(3) / 2);
        needs.put(node, more);
        expected.set(node, expected.get(node).toBuilder().limits(more).build());
      }
      String mended =
          RemedyFixes.of(spec, 0, new Remedy.Devices(needs, "")).orElseThrow().applyTo(text);
      Spec after = Spec.of(mended);
      String both = text + "\n" + mended + after.diagnostics();
      assertEquals(both, Optional.of(expected), after.problem().map(Problem::nodes));
      assertEquals(both, spec.installation().models(), after.installation().models());
      assertEquals(both, text.split("note", -1).length, mended.split("note", -1).length);
    }
  }

  private static String randomLimits(Random random) {
    List<String> statements =
        new ArrayList<>(List.of("devices queues 2", "devices gates 9 buffer 99 B"));
    for (String attributes :
        List.of("queues 3 offload gates 5", "guardband 64 B buffer 50 B", "yangdraft")) {
      List<String> nodes = new ArrayList<>(List.of("s", "d", "a", "b"));
      Collections.shuffle(nodes, random);
      int cut = 1 + random.nextInt(3);
      statements.add("device " + String.join(" , ", nodes.subList(0, cut)) + " " + attributes);
      if (random.nextBoolean()) {
        statements.add("device " + String.join(",", nodes.subList(cut, 4)) + " " + attributes);
      }
    }
    Collections.shuffle(statements, random);
    List<String> gaps = List.of(" ", " ", " ", "\n", "\t", "/* note */", " // note\n");
    return Pattern.compile(" ")
        .matcher(String.join(" ", statements) + " ")
        .replaceAll(space -> gaps.get(random.nextInt(gaps.size())));
  }

  private static void assertMends(String flow, String before, String after) {
    String text = CHAIN + flow + before;
    String mended = fix(text).applyTo(text);
    assertEquals(CHAIN + flow + after, mended);
    ScheduledSpec again = RemedyFixesTest.solve(mended);
    assertTrue(again.schedule().admitsAll());
    assertEquals(List.of(), again.diagnostics());
  }

  private static Fix fix(String text) {
    List<Fix> fixes = RemedyFixesTest.solve(text).rejection(0).orElseThrow().fixes();
    return fixes.stream()
        .filter(fix -> fix.label().startsWith("Set 'device "))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text + fixes));
  }
}

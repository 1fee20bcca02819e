package org.ttestudio.replay;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.ttestudio.support.Rig.FORMATS;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.RandomNetwork;
import org.ttestudio.support.Rig;

/**
 * The replay reaches worst cases that can be worked out, and stays within the bounds of random
 * networks.
 */
public class UnscheduledDelaysTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 16);
  private static final int FIRST = Integer.getInteger("tte.firstSeed", 0);

  /** A frame of 105 B takes 10 us on these links, and one of 1,230 B takes 100 us. */
  private static final String STAR =
      """
      network Star slot 10 us rate 100 Mbps mtu 1230 B endsystem s, t, u, d switch a
      link s -- a link t -- a link u -- a link a -- d
      """;

  private static final String QUIET = STAR + "other none\n";
  private static final String SMALL =
      "flow v from s to d period 2 ms size 105 B class rc priority 3\n";

  @Rule public final Rig rig = new Rig();

  @Test
  public void aLowerFrameBlocksAndHigherOnesGoFirst() throws IOException {
    assertLongest(
        20 + 100 + 2 * 10,
        QUIET
            + SMALL
            + "flow low from t to d period 2 ms size 1230 B class rc priority 2\n"
            + "flow high from u to d period 2 ms jitter 2 ms size 105 B class rc priority 4");
  }

  @Test
  public void aLaterPacketComesEarlyByItsJitter() throws IOException {
    assertLongest(
        20 + 100 + 2 * 10,
        QUIET
            + SMALL
            + "flow low from t to d period 2 ms size 1230 B class be\n"
            + "flow high from u to d period 2 ms jitter 1950 us size 105 B class rc priority 4");
  }

  @Test
  public void undeclaredTrafficAndClockSynchronisationComeOnEachHop() throws IOException {
    assertLongest(2 * (10 + 100 + 40.96), STAR + SMALL);
  }

  @Test
  public void aFrameJustMissesItsGapBehindABlocker() throws IOException {
    assertLongest(
        20 + 100 + 10 + 100,
        QUIET
            + SMALL
            + "flow low from t to d period 2 ms size 1230 B class be\n"
            + "flow window from u to d period 1 ms size 1230 B");
  }

  @Test
  public void eachHopTakesItsLatencyAndTheMargin() throws IOException {
    assertLongest(
        20 + 7 + 2 * 2, QUIET.replace("a -- d", "a -- d latency 7 us") + "margin 2 us\n" + SMALL);
  }

  @Test
  public void aShaperSpacesFragments() throws IOException {
    // At a tenth of the rate, each of three fragments starts 1 ms after the one before.
    assertLongest(
        2 * 1000 + 2 * 100,
        QUIET
            + "shaper priority 3 slope 10 Mbps\nflow v from s to d period 20 ms size 3646 B class cbs priority 3");
  }

  @Test
  public void theExactWorstCasesOfFiveVirtualLinksAreReached() throws IOException {
    Invocation replay =
        rig.spec(Files.readString(Invocation.shared().resolve("cases/traffic/five.tte")))
            .assertReplays(FORMATS);
    List<Integer> exact = List.of(272, 192, 272, 272, 176);
    for (int flow = 0; flow < exact.size(); flow++) {
      assertLongest(exact.get(flow), "v" + (flow + 1), replay);
    }
    replay.prints("tables: no fault; 5 unscheduled flows replayed; the median bound is 1.00 times");
  }

  @Test
  public void randomNetworksStayWithinTheirBounds() throws IOException {
    List<String> failures = new ArrayList<>();
    long measured = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      String spec = RandomNetwork.withUnscheduled(seed, seed % 4 == 3);
      Invocation generated = rig.spec(spec).generate(FORMATS, "--solver", "llf");
      Invocation last = generated.status() <= 1 ? rig.simulate() : generated;
      if (last.status() != 0) {
        failures.add("seed " + seed + ":\n" + spec + last.err());
      }
      measured += last.out().lines().filter(line -> line.matches(" *u\\d+ +(rc|cbs) .*")).count();
    }
    assertEquals(String.join("\n", failures), 0, failures.size());
    assertTrue("an empty network proves nothing", measured > 2L * SEEDS * FORMATS.size());
  }

  @Test
  public void eachRunGivesTheSame() throws IOException {
    rig.spec(RandomNetwork.withUnscheduled(1, false)).generate(FORMATS, "--solver", "llf");
    assertEquals(rig.simulate().prints("lined up"), rig.simulate());
  }

  @Test
  public void aBurstThatIsCutShortIsNamed() throws IOException {
    rig.spec(QUIET + "flow v from s to d period 1 ms jitter 5 s deadline 1 s size 105 B class rc")
        .assertReplays(List.of("tables"))
        .prints("Not replayed: the part of a burst beyond 4096 frames, for 1 of 1");
  }

  private void assertLongest(double micros, String spec) throws IOException {
    assertLongest(micros, "v", rig.spec(spec).assertReplays(FORMATS));
  }

  private static void assertLongest(double micros, String flow, Invocation replay) {
    double[] found =
        Pattern.compile("(?m)^ *" + flow + " +\\w+ +\\w+ +([\\d.]+) (us|ms)")
            .matcher(replay.out())
            .results()
            .mapToDouble(
                row -> Double.parseDouble(row.group(1)) * (row.group(2).equals("ms") ? 1000 : 1))
            .toArray();
    assertArrayEquals(replay.out(), new double[] {micros, micros, micros}, found, 0.01);
  }
}

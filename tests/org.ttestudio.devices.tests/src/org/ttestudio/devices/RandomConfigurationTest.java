package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.RandomNetwork;
import org.ttestudio.support.Rig;

/** Every spec gets a configuration that replays without fault. -Dtte.seeds sets how many. */
public class RandomConfigurationTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 30);

  @Rule public final Rig rig = new Rig();

  private final List<String> failures = new ArrayList<>();

  @Test
  public void withoutLimitsNearlyAllAdmittedWeightIsKept() throws IOException {
    long admitted = 0;
    long kept = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Path schedule = rig.file("schedule.json");
      String spec = RandomNetwork.spec(seed, false);
      Invocation scheduled = rig.spec(spec).run("schedule", "-o", schedule);
      assertTrue(spec + scheduled, scheduled.status() <= 1);
      admitted += weight(schedule);
      kept += replay(seed, spec, List.of("tables", "yang"), "--schedule", schedule);
    }
    System.out.printf(
        "%s specs without limits: kept a weight of %s of %s%n", SEEDS, kept, admitted);
    assertEquals(String.join("\n", failures), 0, failures.size());
    assertTrue(kept + " of " + admitted, admitted > 0 && kept >= 0.99 * admitted);
  }

  /** Fitting to limits takes longer, so there are fewer. */
  @Test
  public void withLimitsAllFormatsReplay() throws IOException {
    int seeds = Math.max(1, SEEDS * 3 / 10);
    long kept = 0;
    for (int seed = 0; seed < seeds; seed++) {
      kept += replay(seed, RandomNetwork.spec(seed, true), Rig.FORMATS);
    }
    System.out.printf("%s specs with limits: kept a weight of %s%n", seeds, kept);
    assertEquals(String.join("\n", failures), 0, failures.size());
    assertTrue("an empty network proves nothing", kept > seeds);
  }

  /** Returns the weight that is configured. */
  private long replay(int seed, String spec, List<String> formats, Object... options)
      throws IOException {
    Invocation generated = rig.spec(spec).generate(formats, options);
    Invocation last = generated.status() <= 1 ? rig.simulate() : generated;
    if (last.status() != 0) {
      failures.add("seed " + seed + ":\n" + spec + last.err());
    }
    return generated.status() <= 1 ? weight(rig.out().resolve("schedule.json")) : 0;
  }

  private static long weight(Path schedule) throws IOException {
    Matcher found = Pattern.compile("\"weight\": *(\\d+)").matcher(Files.readString(schedule));
    assertTrue(found.find());
    return Long.parseLong(found.group(1));
  }

  @Test
  public void anOverloadedNetworkKeepsNineteenOfTwentyAdmittedFlows() throws IOException {
    rig.spec(Files.readString(Invocation.shared().resolve("cases/results/overloaded.tte")));
    int admitted = flowsOf(rig.run("schedule", "-o", rig.file("a.json")));
    int kept = flowsOf(rig.generate(List.of("tables"), "--schedule", rig.file("a.json")));
    assertTrue(kept + " of " + admitted, kept >= 0.95 * admitted);
    rig.assertFaultless(List.of("tables"));
  }

  private static int flowsOf(Invocation run) {
    return Integer.parseInt(run.exits(1).out().split(" ", 3)[1]);
  }
}

package org.ttestudio.cli;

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

/** Every spec gets a configuration that replays without fault. -Dtte.seeds sets how many. */
public class RandomConfigurationTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 20);

  @Rule public final Rig rig = new Rig();

  @Test
  public void withoutLimitsNearlyAllAdmittedWeightIsKept() throws IOException {
    double kept = keptShare(false, List.of("tables", "yang"));
    assertTrue("kept " + kept, kept >= 0.99);
  }

  @Test
  public void withLimitsAllFormatsReplay() throws IOException {
    double kept = keptShare(true, Rig.FORMATS);
    assertTrue("kept " + kept, kept >= 0.5);
  }

  private double keptShare(boolean limited, List<String> formats) throws IOException {
    long admitted = 0;
    long kept = 0;
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      String spec = RandomNetwork.spec(seed, limited);
      Path schedule = rig.file("schedule.json");
      Invocation scheduled = rig.spec(spec).run("schedule", "-o", schedule);
      assertTrue(spec + scheduled, scheduled.status() <= 1);
      Invocation generated = rig.generate(formats, "--schedule", schedule);
      Invocation last = generated.status() <= 1 ? rig.simulate() : generated;
      if (last.status() != 0) {
        failures.add("seed " + seed + ":\n" + spec + last.err());
      }
      admitted += weight(schedule);
      kept += generated.status() <= 1 ? weight(rig.out().resolve("schedule.json")) : 0;
    }
    System.out.printf("%s specs, %s: kept a weight of %s of %s%n", SEEDS, formats, kept, admitted);
    assertEquals(String.join("\n", failures), 0, failures.size());
    return (double) kept / admitted;
  }

  private static long weight(Path schedule) throws IOException {
    Matcher found = Pattern.compile("\"weight\": *(\\d+)").matcher(Files.readString(schedule));
    assertTrue(found.find());
    return Long.parseLong(found.group(1));
  }
}

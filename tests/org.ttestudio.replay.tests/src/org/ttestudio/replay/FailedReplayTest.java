package org.ttestudio.replay;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** {@code simulate --fail}. */
public class FailedReplayTest {
  /** What the one flow without copies depends on. */
  private static final Set<String> MAINTENANCE =
      Set.of("rearA", "computer2 -- rearA", "terminal -- rearA");

  @Rule public final Rig rig = new Rig();

  @Test
  public void noSingleFailureCostsOrDelaysAPacketWithCopies() throws IOException {
    String spec = Files.readString(Invocation.example("flight-control"));
    List<String> whole = deliveries(rig.spec(spec).assertReplays(Rig.FORMATS));
    assertEquals(3 * 7, whole.size());
    List<String> parts =
        Stream.concat(
                Stream.of("frontA", "rearA", "frontB", "rearB", "standby"),
                found(spec, "(?m)^link (\\w+ -- \\w+)"))
            .toList();
    assertEquals(22, parts.size());
    for (String part : parts) {
      boolean loses = MAINTENANCE.contains(part);
      Invocation replay = fail(part).exits(loses ? 1 : 0);
      assertEquals(part, whole, deliveries(replay));
      assertEquals(
          part,
          loses ? Set.of("maintenance") : Set.of(),
          found(replay.err(), "error: \\w+: flow (\\w+): with .* dead: (\\d+) of \\2 packets")
              .collect(Collectors.toSet()));
    }
  }

  @Test
  public void aPartIsASwitchOrACableFromEitherEnd() throws IOException {
    rig.spec(Rig.CHAIN.replaceAll("\\ba\\b", "relay")).generate(List.of("tables")).exits(0);
    fail("relay--t").exits(1).prints("faults in 1 flow").complains("flow g: with t -- relay dead");
    fail("realy").exits(2).complains("it has no switch 'realy'; did you mean 'relay'?");
    fail("t -- rely").exits(2).complains("did you mean 't -- relay'?");
    fail("s -- d").exits(2).complains("it has no cable 's -- d'");
    fail("s").exits(2).complains("is an end system").complains("try --fail 's -- relay'");
    fail("").exits(2).complains("it has no switch");
  }

  @Test
  public void theDualNetworkOutlastsFailures() throws IOException {
    rig.spec(Files.readString(Invocation.shared().resolve("cases/results/dual-network.tte")));
    rig.generate(List.of("yang")).exits(0);
    for (String part : List.of("S1a", "S5b -- S7b", "R1 -- S5a")) {
      fail(part).exits(0).prints("yang: no fault; 265 flows");
    }
  }

  private Invocation fail(String part) {
    return rig.run("simulate", rig.out(), "--fail", part);
  }

  /** The rows of the flows with copies, without the last arrival, which a failure may change. */
  private static List<String> deliveries(Invocation replay) {
    return replay
        .out()
        .lines()
        .map(line -> line.strip().replaceAll("\\s+", " "))
        .filter(line -> line.matches("\\w+ \\d+ \\d+ .*") && !line.startsWith("maintenance"))
        .map(line -> line.replaceFirst("^(\\w+ \\d+ \\d+) \\S+ \\S+", "$1"))
        .sorted()
        .toList();
  }

  private static Stream<String> found(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}

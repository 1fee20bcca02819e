package org.ttestudio.cli;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** A schedule file's bound and reasons count for nothing: the spec may have changed since. */
public class StoredClaimsTest {
  private static final String LINE =
      "network A slot 10 us endsystem s, d switch a link s -> a link a -> d\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aFlowThatFitsNowEndsOptimalAndImpossible() throws IOException {
    String both = LINE + "flow f from s to d period 4 slots flow g from s to d period 4 slots";
    String written =
        generate(both + " deadline 1 slot", both, "1 of 2 flows admitted (bound 2, gap 50.0%)");
    assertTrue(
        written, written.contains("there is room for it") && !written.contains("impossible"));
  }

  @Test
  public void aNewLinkRaisesTheBound() throws IOException {
    String full =
        LINE
            + "flow f from s to d period 4 slots deadline 2 slots flow g from s to d period 4 slots deadline 2 slots ";
    assertFalse(generate(full, full + "link s -> d", "(bound 2,").contains("impossible"));
  }

  @Test
  public void whatStillHoldsIsProvedAgain() throws IOException {
    String full =
        LINE
            + "flow f from s to d period 4 slots deadline 2 slots flow g from s to d period 4 slots deadline 2 slots ";
    assertTrue(
        generate(full, full + "// again", "1 of 2 flows admitted (optimal)")
            .contains("\"cause\": \"impossible-together\""));
  }

  /** Returns the schedule file of the configuration. */
  private String generate(String before, String after, String headline) throws IOException {
    Path spec = Files.writeString(folder.newFile().toPath(), before);
    Path stored = folder.newFile().toPath();
    Invocation.of("schedule", spec, "-o", stored).exits(1).prints("(optimal)");
    Files.writeString(spec, after);
    Path out = folder.newFolder().toPath();
    Invocation.of("report", spec, "--schedule", stored, "-o", out.resolve("report.html"))
        .prints(headline);
    Invocation.of("generate", spec, "--schedule", stored, "--out", out).exits(1).prints(headline);
    return Files.readString(out.resolve("schedule.json"));
  }
}

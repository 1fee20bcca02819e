package org.ttestudio.io.schedule;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;

public class ScheduleFileTest {
  private static final Problem PROBLEM =
      new Problem(
          "A \"B\"",
          15_000,
          1522,
          List.of(new Node("s", false), new Node("d", false)),
          List.of(new Link(0, 1, 1_000_000_000, 0)),
          List.of(),
          List.of(flow("f1", 2), flow("f2", 3), flow("f3", 1)));

  /** Written by hand, with keys out of order and keys that no reader knows. */
  private static final String FILE =
      """
      {"flows": [
        {"frames": [{"slots": [0], "route": 0, "x": {}}], "name": "f1", "admitted": true, "fragments": 1,
         "delivery": 1, "routes": [[["s", "d"]]]},
        {"name": "f3", "admitted": false, "reason": "full"},
        {"name": "f2", "admitted": true, "fragments": 1, "delivery": 2, "routes": [[["s", "d"]]],
         "frames": [{"route": 0, "slots": [1]}, {"route": 0, "slots": [0]}]}],
       "format": "tte-schedule/1", "scheme": "hfs", "slotNs": 15000.0, "hypercycle": 6, "weight": 2,
       "bound": null, "later": [1, {"a": 2}]}
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Flow flow(String name, int period) {
    return new Flow(name, 0, 1, period, 0, period, 0, 1, false, List.of());
  }

  @Test
  public void aForeignFileIsReadAndWhatIsWrittenReadsBackTheSame() throws Exception {
    Schedule schedule = check(FILE).schedule().orElseThrow();
    assertEquals(2, ((FlowPlan) schedule.outcomes().get(1)).packets());
    assertEquals(written(schedule), written(check(written(schedule)).schedule().orElseThrow()));
  }

  @Test
  public void aFileForAnotherSpecIsInvalid() throws Exception {
    assertInvalid("15000.0", "1000", "its slot is 1000 ns");
    assertInvalid("\"hypercycle\": 6", "\"hypercycle\": 12", "its hypercycle is 12");
    assertInvalid("f3", "f4", "f3: it is missing");
    assertInvalid("f3", "f4", "f4, which the spec does not have");
    assertInvalid("f3", "f2", "f2 twice");
    assertInvalid("[\"s\", \"d\"]", "[\"d\", \"s\"]", "no link d -> s");
    assertInvalid("[1]", "[0]", "held by another frame");
    assertInvalid("hfs", "fcs", "must be cyclic");
  }

  @Test
  public void aMalformedFileIsRefusedWithItsPlace() {
    assertRefused("schedule/1", "schedule/9", ":7:\\d+: error: this version reads the format");
    assertRefused("\"delivery\": 1,", "", ":3:\\d+: error: the key \"delivery\" is missing");
    assertRefused("15000.0", "null", "the key \"slotNs\" is missing or null");
    assertRefused("\"delivery\": 1,", "\"delivery\": 1, \"delivery\": 1,", "comes twice");
    assertRefused("[1]", "[1.5]", ":6:\\d+: error: this number is not whole");
    assertRefused("[1]", "[4294967297]", "too large");
    assertRefused("[1]", "[\"1\"]", "expected a number at \\$.flows\\[2].frames\\[0].slots\\[0]");
    assertRefused("[1]", "[1,]", "not valid JSON");
    assertRefused("[\"s\", \"d\"]", "[\"s\"]", "a pair of node names");
    assertRefused("hfs", "other", "the scheme must be");
  }

  @Test
  public void aLegacyEncodingIsNamedWithoutAWrongPlace() throws IOException {
    Path file = folder.newFile().toPath();
    Files.writeString(
        file, FILE.replace("full", "\u00fcberf\u00fcllt"), StandardCharsets.ISO_8859_1);
    String message = assertThrows(FileProblem.class, () -> ScheduleReader.read(file)).getMessage();
    assertTrue(message, message.startsWith(file + ": error: the encoding is not UTF-8"));
  }

  @Test
  public void everyTruncationIsRefused() {
    for (int length = 0; length < FILE.strip().length(); length++) {
      String cut = FILE.substring(0, length);
      assertThrows(FileProblem.class, () -> check(cut));
    }
  }

  private void assertInvalid(String from, String to, String fault) throws Exception {
    CheckedSchedule checked = check(FILE.replace(from, to));
    assertTrue(
        checked.violations().toString(),
        checked.schedule().isEmpty() && checked.violations().toString().contains(fault));
  }

  private void assertRefused(String from, String to, String pattern) {
    String message =
        assertThrows(FileProblem.class, () -> check(FILE.replace(from, to))).getMessage();
    assertTrue(message, Pattern.compile(pattern).matcher(message).find());
  }

  private CheckedSchedule check(String json) throws Exception {
    return CheckedSchedule.of(
        PROBLEM,
        ScheduleReader.read(Files.writeString(folder.getRoot().toPath().resolve("s.json"), json)));
  }

  private static String written(Schedule schedule) throws IOException {
    StringWriter out = new StringWriter();
    ScheduleWriter.write(PROBLEM, schedule, out);
    return out.toString();
  }
}

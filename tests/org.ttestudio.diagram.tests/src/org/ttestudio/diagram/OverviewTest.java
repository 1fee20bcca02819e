package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;

/** The overview is plain HTML, and so is read here without a browser. */
public class OverviewTest {
  private static final String LINE =
      "network N slot 10 us endsystem s, d switch a link s -- a link a -- d ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void itSaysWhatItWasMadeFromAndNamesStayText() throws Exception {
    String spec = LINE + "\r\nflow f from s to d period 40 us";
    String html =
        report(
            answer(Request.of(Spec.of(spec), Settings.builder().build())), "<i>&{devices}$1.tte");
    String hash =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256")
                    .digest(spec.replace("\r", "").getBytes(StandardCharsets.UTF_8)));
    assertHas(
        words(html),
        "Every flow is admitted, and meets its deadline.",
        "Optimal Yes",
        "Flexibility Not used",
        "Spec &lt;i&gt;&amp;{devices}$1.tte Network N: 1 switch, 2 end systems, 1 flow.",
        "SHA-256 " + hash,
        "Tool TTE Studio ",
        "Verified Yes");
    assertFalse(html.contains("id=\"rejections\"") || html.contains("id=\"warnings\""));
  }

  @Test
  public void linksAndDeadlinesComeWorstFirst() throws Exception {
    String html =
        report(
            LINE
                + "flow easy from s to d period 100 us flow tight from s to a period 50 us offset 20 us deadline 10 us");
    assertHas(section(html, "links"), "Load s -&gt; a 2 30% a -&gt; d 1 10% Load");
    assertHas(
        section(html, "deadlines"),
        "Used tight 10 us 10 us 0 ns 100% easy 20 us 100 us 80 us 20% Latency");
  }

  @Test
  public void boundAndGapAreExplainedWithTheirFigures() throws Exception {
    ScheduledSpec scheduled = Samples.of(Samples.overloaded(10));
    assertHas(
        words(new Verdict(scheduled).result().markup()), "Optimal Not known No bound is proved");

    // The kept flow is in the way of a heavier one.
    Settings settings = Settings.builder().build();
    Answer first = answer(Request.of(Spec.of(LINE + "flow x from s to a period 20 us"), settings));
    StringWriter earlier = new StringWriter();
    ScheduleWriter.write(first.scheduled().problem(), first.schedule(), earlier);
    Path file = Files.writeString(folder.newFile().toPath(), earlier.toString());
    Answer kept =
        answer(
            Request.of(
                    Spec.of(
                        LINE
                            + "flow x from s to a period 20 us flow y from s to a period 10 us weight 4"),
                    settings)
                .keeping(Optional.of(new ScheduleFile(file))));
    assertHas(
        words(report(kept, "n.tte")),
        "1 flow is rejected",
        "Weight 1 of 5",
        "Bound 4 It is proved that no schedule admits more weight",
        "Gap 75.0% How far this schedule is below the bound: a better one could gain at most a weight of 3.");
  }

  @Test
  public void noListLosesWhatItFolds() throws Exception {
    String html = report(Samples.overloaded(30));
    assertEquals(22, section(html, "rejections").split("is rejected:").length - 1);
    assertHas(section(html, "rejections"), "and 17 more", "f3 and 4 more , f4 , f5 , f6 and f7");

    String chain =
        "network N slot 1 us switch n0, n1, n2, n3, n4, n5 link n0 -- n1 link n1 -- n2 link n2 -- n3 link n3 -- n4 link n4 -- n5 ";
    assertHas(
        section(report(chain + "\nflow f from n0 to n5 period 20 us copies 2"), "warnings"),
        "Line 2: the copies of flow f share 9 single points",
        "n4 and 1 more and n4 -- n5 ; add links");
  }

  @Test
  public void devicesStandAgainstTheirLimitsWithTheFiguresOfTheConfiguration() throws Exception {
    String flows =
        "flow f from s to d period 100 us size 100 B flow g from s to d period 100 us offset 50 us size 200 B";
    String limited = LINE + "device a queues 4 gates 5 buffer 1000 B " + flows;
    assertHas(
        section(report(limited), "devices"),
        "fits the devices as it stands",
        "Buffer a switch 20% 2 of 4 2 of 5 200 of 1000 B s end system 20% 2 of 8 2 ");

    Request request = Request.of(Spec.of(LINE + flows), Settings.builder().build());
    Answer generated = answer(request.generating(Format.defaults()));
    assertEquals(
        generated.scheduled().room().orElseThrow().ports(),
        answer(request).scheduled().room().orElseThrow().ports());
    assertHas(
        section(report(LINE + flows), "devices"),
        "The spec states no limits",
        "a switch 20% 2 of 8 2 200 B",
        "Port Open Longest closure Gate entries s -&gt; a 80% 10 us 2");

    String huge = LINE + "flow f from s to d period 20 us flow g from s to d period 1 s";
    assertHas(
        section(report(huge), "devices"),
        "is left out: this schedule was made for the links alone",
        "at most 8 no limit no limit");
  }

  @Test
  public void aSpecWithNothingAdmittedHasAnOverviewToo() throws Exception {
    assertHas(
        words(report(LINE + "flow f from s to d period 40 us deadline 10 us")),
        "1 flow is rejected , and none is admitted.",
        "All links are idle.",
        "No flow is admitted.",
        "f is rejected: impossible alone.");
    assertHas(words(report(LINE)), "The spec has no flows.");
  }

  private static Answer answer(Request request) throws FileProblem {
    return Pipeline.run(request, Monitor.SILENT);
  }

  private String report(String spec) throws Exception {
    return report(answer(Request.of(Spec.of(spec), Settings.of(Scheme.HFS, Solver.LLF))), "n.tte");
  }

  private String report(Answer answer, String name) throws Exception {
    Path file = folder.getRoot().toPath().resolve("report.html");
    HtmlReport.write(answer, Optional.empty(), name, file);
    String html = Files.readString(file);
    return html.substring(html.indexOf("<body"), html.indexOf("<main>"));
  }

  private static String section(String html, String id) {
    int start = html.indexOf("<section id=\"" + id + "\"");
    return words(html.substring(start, html.indexOf("</section>", start)));
  }

  private static String words(String html) {
    return html.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue("'" + part + "' should be in: " + text, text.contains(part));
    }
  }
}

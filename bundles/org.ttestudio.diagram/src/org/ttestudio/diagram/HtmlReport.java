package org.ttestudio.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttestudio.diagram.ReportData.CHUNK;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/**
 * One HTML file that works offline. Its pictures are laid out here and packed in chunks; the page
 * unpacks and draws only those that are looked at.
 */
public final class HtmlReport {

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private final ScheduledSpec scheduled;
  private final Optional<Failures> failures;
  private final Optional<String> specName;
  private final Problem problem;
  private final ReportData data;

  private HtmlReport(
      ScheduledSpec scheduled, Optional<Failures> failures, Optional<String> specName) {
    this.scheduled = scheduled;
    this.failures = failures;
    this.specName = specName;
    problem = scheduled.problem();
    data = new ReportData(scheduled);
  }

  /** For a spec that has no file. */
  public static void write(ScheduledSpec scheduled, Path file) throws FileProblem {
    AtomicFiles.write(file, new HtmlReport(scheduled, Optional.empty(), Optional.empty())::writeTo);
  }

  /**
   * Without the failures, it says how to get them.
   *
   * @param specName the name of the spec's file
   */
  public static void write(Answer answer, Optional<Failures> failures, String specName, Path file)
      throws FileProblem {
    AtomicFiles.write(
        file, new HtmlReport(answer.scheduled(), failures, Optional.of(specName))::writeTo);
  }

  /** What stands for each placeholder of report.html. */
  private Map<String, Html> parts() throws IOException {
    Verdict verdict = new Verdict(scheduled);
    Overview overview = new Overview(scheduled);
    return Map.ofEntries(
        Map.entry("style", new Html(resource("report.css"))),
        Map.entry("headline", Html.text(scheduled.headline())),
        Map.entry("verdict", verdict.banner()),
        Map.entry("result", verdict.result()),
        Map.entry("origin", verdict.origin(specName)),
        Map.entry("links", overview.busiestLinks(data::flowsOn)),
        Map.entry("deadlines", overview.tightestDeadlines()),
        Map.entry("unscheduled", BoundTables.section(scheduled)),
        Map.entry("queues", data.queues().section()),
        Map.entry("rejections", new Rejections(scheduled).section()),
        Map.entry("warnings", overview.warningSection()),
        Map.entry("devices", DeviceTable.of(scheduled)),
        Map.entry("ports", overview.ports()),
        Map.entry("failures", FailureTable.of(problem, failures)));
  }

  private void writeTo(Writer out) throws IOException {
    Map<String, Html> parts = parts();
    // In one pass, so that braces in a name are never taken for a placeholder.
    out.write(
        PLACEHOLDER
            .matcher(resource("report.html"))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Objects.requireNonNull(parts.get(found.group(1))).markup())));
    chunk(out, "index", PictureJson.packed(data::writeIndex));

    chunks(out, "flows", problem.allFlows().size(), flow -> json -> data.writeFlow(json, flow));
    chunks(out, "links", problem.links().size(), link -> json -> data.writeLink(json, link));
    out.write(
        "<script>\n"
            + resource("pictures.js")
            + resource("timetable.js")
            + resource("overview.js")
            + resource("report.js")
            + "</script>\n</body>\n</html>\n");
  }

  private static void chunks(
      Writer out, String name, int count, IntFunction<PictureJson.Content> item)
      throws IOException {
    List<String> packed =
        IntStream.range(0, (count + CHUNK - 1) / CHUNK)
            .parallel()
            .mapToObj(
                chunk ->
                    PictureJson.packed(
                        json -> {
                          json.beginArray();
                          for (int index = chunk * CHUNK;
                              index < Math.min(count, (chunk + 1) * CHUNK);
                              index++) {
                            item.apply(index).writeTo(json);
                          }
                          json.endArray();
                        }))
            .toList();
    for (int chunk = 0; chunk < packed.size(); chunk++) {
      chunk(out, name + chunk, packed.get(chunk));
    }
  }

  private static void chunk(Writer out, String id, String packed) throws IOException {
    out.write(
        "<script type=\"application/octet-stream\" id=\"data-"
            + id
            + "\">"
            + packed
            + "</script>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}

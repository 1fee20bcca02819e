package org.ttestudio.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ttestudio.diagram.ReportData.CHUNK;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.core.Failures;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/**
 * One HTML file that works offline. Its pictures are laid out here and packed in chunks; the page
 * unpacks and draws only those that are looked at.
 */
public final class HtmlReport {

  private final ScheduledSpec scheduled;
  private final Optional<Failures> failures;
  private final Problem problem;
  private final ReportData data;

  private HtmlReport(ScheduledSpec scheduled, Optional<Failures> failures) {
    this.failures = failures;
    this.scheduled = scheduled;
    problem = scheduled.problem();
    data = new ReportData(scheduled);
  }

  public static void write(ScheduledSpec scheduled, Path file) throws FileProblem {
    write(scheduled, Optional.empty(), file);
  }

  /** Without the failures, it says how to get them. */
  public static void write(ScheduledSpec scheduled, Optional<Failures> failures, Path file)
      throws FileProblem {
    HtmlReport report = new HtmlReport(scheduled, failures);
    AtomicFiles.write(file, report::writeTo);
  }

  private void writeTo(Writer out) throws IOException {
    String summary =
        Phrases.method(problem, scheduled.schedule())
            + ". Flexibility is needed by "
            + Phrases.count(scheduled.schedule().flexible(), "flow")
            + ".";
    out.write(
        resource("report.html")
            .replace("{style}", resource("report.css"))
            .replace(
                "{headline}",
                HtmlEscapers.htmlEscaper().escape(Phrases.headline(problem, scheduled.schedule())))
            .replace("{summary}", HtmlEscapers.htmlEscaper().escape(summary))
            .replace("{failures}", FailureTable.html(problem, failures)));
    chunk(out, "index", PictureJson.packed(data::writeIndex));

    chunks(out, "flows", problem.flows().size(), flow -> json -> data.writeFlow(json, flow));
    chunks(out, "links", problem.links().size(), link -> json -> data.writeBars(json, link));
    out.write(
        "<script>\n"
            + resource("pictures.js")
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

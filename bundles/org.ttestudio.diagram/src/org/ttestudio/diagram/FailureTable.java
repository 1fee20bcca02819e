package org.ttestudio.diagram;

import com.google.common.html.HtmlEscapers;
import java.util.Optional;
import org.ttestudio.core.Failure;
import org.ttestudio.core.Failures;
import org.ttestudio.engine.problem.Problem;

/** The report's part on failures. It is plain HTML, and needs no script. */
final class FailureTable {
  private static final int MOST_REASONS = 5;

  private FailureTable() {}

  static String html(Problem problem, Optional<Failures> failures) {
    return failures
        .map(FailureTable::table)
        .orElseGet(
            () ->
                tag(
                    "p",
                    problem
                        .failed()
                        .map(
                            part ->
                                "This is the fallback for a failure of " + part.name(problem) + ".")
                        .orElse(
                            "The table of failures is left out, since it takes long for this spec. To get it, run 'tte failures', or Assess Failures in the IDE.")));
  }

  private static String table(Failures failures) {
    StringBuilder html =
        new StringBuilder("<details>")
            .append(tag("summary", failures.headline()))
            .append("<table><thead><tr>");
    Failures.HEADINGS.forEach(heading -> html.append(tag("th", heading)));
    html.append("</tr></thead><tbody>\n");
    for (Failure failure : failures.worstFirst()) {
      html.append("<tr><td>").append(escape(failure.name()));
      failure.lost().stream()
          .limit(MOST_REASONS)
          .forEach(
              flow ->
                  html.append(
                      tag(
                          "small",
                          failures.flowName(flow) + ": " + failure.rejection(flow).reason())));
      if (failure.lost().size() > MOST_REASONS) {
        html.append(tag("small", "and " + (failure.lost().size() - MOST_REASONS) + " more"));
      }
      html.append("</td>");
      failure.cells().stream().skip(1).forEach(cell -> html.append(tag("td", cell)));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></details>").toString();
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">";
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}

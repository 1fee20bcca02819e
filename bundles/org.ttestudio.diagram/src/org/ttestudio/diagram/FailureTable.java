package org.ttestudio.diagram;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.core.Failure;
import org.ttestudio.core.Failures;
import org.ttestudio.engine.problem.Problem;

/** The report's part on failures. It is plain HTML, and needs no script. */
final class FailureTable {
  private static final int MOST_NAMED = 3;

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
      List<String> reasons =
          failure.crowdedOut().stream()
              .map(flow -> failures.flowName(flow) + ": " + failure.rejection(flow).reason())
              .toList();
      few(reasons).forEach(line -> html.append(tag("small", line)));
      if (!failure.cutOff().isEmpty()) {
        html.append(
            tag(
                "small",
                "No route: "
                    + String.join(
                        ", ", few(failure.cutOff().stream().map(failures::flowName).toList()))));
      }
      html.append("</td>");
      failure.cells().stream().skip(1).forEach(cell -> html.append(tag("td", cell)));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></details>").toString();
  }

  private static List<String> few(List<String> all) {
    return all.size() <= MOST_NAMED + 1
        ? all
        : Stream.concat(
                all.stream().limit(MOST_NAMED),
                Stream.of("and " + (all.size() - MOST_NAMED) + " more"))
            .toList();
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">";
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}

package org.ttestudio.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.engine.problem.Problem;

/** The report's part on failures. */
final class FailureTable {
  private static final int MOST_NAMED = 3;
  private static final int SHOWN = 5;

  private FailureTable() {}

  static Html of(Problem problem, Optional<Failures> failures) {
    return failures
        .map(FailureTable::table)
        .orElseGet(
            () ->
                Html.tag(
                    "p",
                    problem
                        .failed()
                        .map(
                            part ->
                                "This is the fallback for a failure of " + part.name(problem) + ".")
                        .orElse(
                            "The table of failures is left out, since it takes long for this spec. To get it, run 'tte failures', or Assess Failures in the IDE.")));
  }

  private static Html table(Failures failures) {
    Rejections rejections = new Rejections(failures.intact());
    return Html.join(
        Html.tag("p", failures.headline() + "."),
        Html.table(
            Failures.HEADINGS,
            failures.worstFirst().stream()
                .map(failure -> row(failures, failure, rejections))
                .toList(),
            SHOWN),
        Html.tag(
            "p class=\"note\"",
            "Each cable and each switch fails in turn, the worst first. The columns count flows: those that go on with another copy, that get a new route, that move to make room, and that are lost."));
  }

  private static Html row(Failures failures, Failure failure, Rejections rejections) {
    List<Html> reasons =
        failure.crowdedOut().stream()
            .map(
                flow ->
                    Html.tag(
                        "li",
                        rejections.brief(failure.explanation(failures.intact().problem(), flow))))
            .toList();
    List<Html> cutOff = failure.cutOff().stream().map(failures::flowName).map(Html::flow).toList();
    Html first =
        Html.join(
            Html.text(failure.name()),
            reasons.isEmpty() ? Html.EMPTY : Html.list(reasons, 1),
            cutOff.isEmpty()
                ? Html.EMPTY
                : Html.tag("small", Html.text("No route: "), Html.few(cutOff, MOST_NAMED)));
    return Html.row(
        Stream.concat(Stream.of(first), failure.cells().stream().skip(1).map(Html::text))
            .toArray(Html[]::new));
  }
}

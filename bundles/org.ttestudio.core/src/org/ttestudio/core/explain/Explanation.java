package org.ttestudio.core.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/**
 * A rejection in sentences, for every front end. It ends with something to do: {@code tried} and
 * {@code untried} are never both empty.
 *
 * @param cause a few words, such as "impossible together with brake"
 * @param lead the same as a short sentence about the flow
 * @param why the proof, or else what is in the way
 * @param tried the changes under which the flow was placed on trial
 * @param untried advice, worded as an order
 */
public record Explanation(
    String cause, Sentence lead, List<Sentence> why, List<Tried> tried, List<Sentence> untried) {

  /** A remedy, such as "It fits under HFS." */
  public record Tried(Remedy remedy, Sentence sentence) {}

  /**
   * A reason is clauses between semicolons: perhaps one on rounding, then "cause: detail", then
   * advice and remedies.
   */
  public static Explanation of(Problem problem, int flow, Rejection rejection) {
    List<String> flows = names(problem, rejection.flows());
    List<String> links = rejection.bottleneck().stream().map(problem::linkName).toList();
    List<String> clauses = new ArrayList<>(List.of(rejection.reason().split("; ", -1)));
    rejection.remedies().forEach(remedy -> clauses.remove(remedy.text()));
    int main = clauses.size() > 1 && !clauses.get(0).contains(": ") ? 1 : 0;
    List<String> facts = main == 1 ? clauses.subList(0, 2) : List.of(clauses.get(0).split(": ", 2));
    List<String> advice = clauses.subList(main + 1, clauses.size());
    List<Tried> tried = new ArrayList<>();
    for (Remedy remedy : rejection.remedies()) {
      String words = (tried.isEmpty() ? "It " : "It also ") + remedy.text() + ".";
      tried.add(new Tried(remedy, Sentence.of(words, names(problem, flowsOf(remedy)), List.of())));
    }
    return new Explanation(
        facts.get(0),
        Sentence.of(
            "flow " + problem.flows().get(flow).name() + " is rejected: " + facts.get(0) + ".",
            flows,
            links),
        facts.stream().skip(1).map(fact -> Sentence.of(sentence(fact), flows, links)).toList(),
        List.copyOf(tried),
        // A reason that was read from a file may have neither.
        (advice.isEmpty() && tried.isEmpty()
                ? List.of("schedule the spec again to look for remedies")
                : advice)
            .stream().map(order -> Sentence.of(sentence(order), List.of(), List.of())).toList());
  }

  private static List<Integer> flowsOf(Remedy remedy) {
    if (remedy instanceof Remedy.LeaveOut leaveOut) {
      return leaveOut.flows();
    }
    return remedy instanceof Remedy.Move move ? move.flows() : List.of();
  }

  private static List<String> names(Problem problem, List<Integer> flows) {
    return flows.stream().map(flow -> problem.flows().get(flow).name()).toList();
  }

  /** No clause starts with a name, so its first letter may change. */
  private static String sentence(String clause) {
    return clause.isEmpty()
        ? ""
        : Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
  }

  /** All that follows the lead. */
  public List<Sentence> rest() {
    return Stream.of(why.stream(), tried.stream().map(Tried::sentence), untried.stream())
        .flatMap(part -> part)
        .toList();
  }

  /** The whole on one line. */
  public String text() {
    return Stream.concat(Stream.of(lead), rest().stream())
        .map(Sentence::text)
        .collect(Collectors.joining(" "));
  }
}

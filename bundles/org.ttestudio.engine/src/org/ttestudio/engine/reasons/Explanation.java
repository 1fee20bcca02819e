package org.ttestudio.engine.reasons;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    Sentence cause, Sentence lead, List<Sentence> why, List<Tried> tried, List<Sentence> untried) {

  /** A remedy, such as "It fits under HFS." */
  public record Tried(Remedy remedy, Sentence sentence) {}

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

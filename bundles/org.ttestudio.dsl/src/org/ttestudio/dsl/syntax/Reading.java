package org.ttestudio.dsl.syntax;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ttestudio.dsl.grammar.Place;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.grammar.Places;
import org.ttestudio.dsl.meaning.Keywords;

/**
 * How far the words from some index on are one statement.
 *
 * @param stop the index of the first word that does not fit
 * @param expected what would fit there
 * @param lastRole the role of the word before it
 */
record Reading(int start, int stop, Set<Place> expected, Role lastRole) {
  static Reading of(Words words, int start) {
    Set<Place> expected = words.get(start).is(Keywords.HEAD) ? Places.HEAD : Places.STATEMENTS;
    Reading reading = new Reading(start, start, expected, Role.KEYWORD);
    Reading before = reading;
    for (Reading next = reading.step(words); next.stop > reading.stop; next = next.step(words)) {
      before = reading;
      reading = next;
    }
    return before.isComplete() && reading.tookTooMuch(words) ? before : reading;
  }

  private Reading step(Words words) {
    Set<Place> next = new LinkedHashSet<>();
    Role role = lastRole;
    for (Place place : expected) {
      if (place.tokens().contains(words.get(stop).token())) {
        next.addAll(place.next());
        role = place.role();
      }
    }
    return next.isEmpty() ? this : new Reading(start, stop + 1, next, role);
  }

  /**
   * Any word can be a unit. It is none if it is the statement {@code slot}, or an unknown word that
   * opens a line or has a value of its own.
   */
  private boolean tookTooMuch(Words words) {
    Word last = words.get(stop - 1);
    Word found = words.get(stop);
    if (lastRole != Role.UNIT || isSound(words)) {
      return false;
    }
    boolean hasValue =
        !found.startsLine() && (found.isValue() || (found.isName() && !found.isKeyword()));
    return last.isStatement()
        ? found.isNumber()
        : !last.isUnit() && (last.startsLine() || (hasValue && last.text().length() > 2));
  }

  boolean isComplete() {
    return expected.contains(Place.END);
  }

  /** Whether the statement is complete, and followed by another or by nothing. */
  boolean isSound(Words words) {
    return isComplete() && (words.get(stop).isNothing() || words.get(stop).isStatement());
  }

  boolean expects(String token) {
    return expected.stream().anyMatch(place -> place.tokens().contains(token));
  }

  boolean expects(Role role) {
    return expected.stream().anyMatch(place -> place.role() == role);
  }
}

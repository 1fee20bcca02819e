package org.ttestudio.dsl.syntax;

import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.StatementHelp;

/**
 * The place at which a statement stops following the grammar.
 *
 * @param statement the keyword of that statement, or of the one before if none starts here
 * @param host the first word of the statement that the author seems to be writing on: another than
 *     {@code statement} if that is a setting on its line
 */
record Fault(Words words, Reading reading, String statement, Word host) {
  /** The word that does not fit. */
  Word found() {
    return near(0);
  }

  Word previous() {
    return near(-1);
  }

  Word next() {
    return near(1);
  }

  Word near(int distance) {
    return words.get(reading.stop() + distance);
  }

  /** Whether the word is wrong because it is there, not because another is missing. */
  boolean isStray() {
    return reading.isComplete() || reading.stop() == reading.start();
  }

  String example() {
    String attribute =
        near(-2).is("port") && previous().token().equals(Word.STRING) ? "port" : previous().text();
    return reading.lastRole() == Role.NAME || !Keywords.attributesOf(statement).contains(attribute)
        ? StatementHelp.of(statement).example()
        : StatementHelp.of(statement).exampleOf(attribute);
  }
}

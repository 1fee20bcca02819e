package org.ttestudio.dsl.syntax;

import static org.ttestudio.dsl.diagnostics.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Keywords;

/** Words one syntax error, from the words around it. */
final class SyntaxAdvice {
  private static final Word NOTHING = new Word("", 0, true);

  private static final Map<String, String> SAMPLES =
      Stream.of(
              "flow f from a to b period 1 ms",
              "link a -- b",
              "switch a, b",
              "endsystem a, b",
              "reserve a -> b every 10 slots at 0, 5",
              "slot 15 us",
              "rate 1 Gbps",
              "mtu 1522 B",
              "network Plant",
              "device a queues 8 gates 64",
              "devices queues 8 gates 64",
              "vlans 100 to 199")
          .collect(
              Collectors.toMap(
                  sample -> sample.substring(0, sample.indexOf(' ')), sample -> sample));

  private final List<Word> words;
  private final int index;
  private final Word found;
  private final Word previous;

  SyntaxAdvice(List<Word> words, int offset) {
    this.words = words;
    index = (int) words.stream().takeWhile(word -> word.offset() < offset).count();
    found = word(index);
    previous = word(index - 1);
  }

  /** Takes the name of the token that the parser wanted. */
  Diagnostic explain(String expected) {
    if (index == 0) {
      return at(found, "a spec starts with its name, as in: network Plant");
    }
    return swallowedKeyword()
        .or(this::slipOfTheHand)
        .orElseGet(() -> isStray(expected) ? stray() : missing(expected));
  }

  /**
   * To tell the unit 'slot' from the statement, the parser looks one word further, and fails there.
   */
  private boolean isStray(String expected) {
    return expected.equals(ExpectedTokens.END_OF_STATEMENT)
        || (previous.is("slot") && word(index - 2).isNumber() && !previous.startsLine());
  }

  /** No word is reserved, so a keyword is read as a name where the name was left out. */
  private Optional<Diagnostic> swallowedKeyword() {
    Word before = word(index - 2);
    boolean keyword =
        previous.startsStatement()
            || previous.is("from")
            || previous.is("to")
            || (found.isNumber() && Keywords.FLOW_ATTRIBUTES.contains(previous.text()));
    return keyword && Keywords.BEFORE_A_NAME.contains(before.text())
        ? Optional.of(
            at(before, "a name is missing after " + quote(before.text()) + sample(index - 2)))
        : Optional.empty();
  }

  private Optional<Diagnostic> slipOfTheHand() {
    Word next = word(index + 1);
    boolean glued = previous.end() == found.offset();
    if (found.is(",") && previous.isNumber() && next.isNumber()) {
      return Optional.of(
          at(
              found,
              "a number has no comma; write decimals with a point, as in 1.5, and thousands as in 1500"));
    }
    if ((found.is("-") || found.is("."))
        && glued
        && previous.isName()
        && next.offset() == found.end()
        && !isAfterLinkStart()) {
      return Optional.of(
          at(found, "a name holds only letters, digits and '_'; replace " + quote(found.text())));
    }
    if (found.is("-") && next.isNumber()) {
      return Optional.of(at(found, "a number cannot be negative; remove the '-'"));
    }
    if (found.is("#")) {
      return Optional.of(at(found, "a comment starts with //, not with '#'"));
    }
    return Optional.empty();
  }

  private Diagnostic missing(String expected) {
    String wanted =
        switch (expected) {
          case "RULE_NUMBER" -> "a number";
          case "RULE_STRING" -> "a text in double quotes";
          case ExpectedTokens.ONE_OF_SEVERAL ->
              isAfterLinkStart()
                  ? "'--' or '->'"
                  : Keywords.BEFORE_A_NAME.contains(previous.text()) ? "a name" : "a number";
          default -> expected;
        };
    String start = "expected " + wanted + " after " + quote(previous.text());
    if (found.text().isEmpty() || found.startsStatement()) {
      return at(previous, start + sample(index - 1));
    }
    String hint =
        wanted.equals("a name") && found.isNumber()
            ? "; a name starts with a letter or '_'"
            : sample(index - 1);
    return at(found, start + ", but found " + describe(found) + hint);
  }

  /** A word that neither continues the statement nor starts one. */
  private Diagnostic stray() {
    String statement = statement(index - 1);
    List<String> choices = new ArrayList<>(Keywords.attributesOf(statement));
    String attributes = String.join(", ", choices);
    if (!found.isName()) {
      return strayValue(choices);
    }
    if (found.is("network")) {
      return at(found, "a spec has one network; move this one to a file of its own");
    }
    if (found.is("slot") || found.is("rate")) {
      return at(found, "expected a number after " + quote(found.text()) + sample(index));
    }
    boolean inList =
        !found.startsLine() && (statement.equals("switch") || statement.equals("endsystem"));
    if (inList) {
      return at(
          found, "expected ',' between " + quote(previous.text()) + " and " + quote(found.text()));
    }
    choices.addAll(found.startsLine() ? 0 : choices.size(), Keywords.STATEMENTS);
    return misspelt(found, choices)
        .orElseGet(
            () ->
                at(
                    found,
                    "unexpected "
                        + describe(found)
                        + (attributes.isEmpty() || found.startsLine()
                            ? "; a statement starts with one of: "
                                + String.join(", ", Keywords.STATEMENTS)
                            : "; a " + statement + " may go on with: " + attributes)));
  }

  /** After a number without a unit, a misspelt keyword is taken for the unit. */
  private Diagnostic strayValue(List<String> keywords) {
    Optional<Diagnostic> misspelt =
        found.isNumber() && word(index - 2).isNumber() && previous.text().length() > 2
            ? misspelt(previous, keywords)
            : Optional.empty();
    return misspelt.orElseGet(
        () ->
            at(
                found,
                "unexpected "
                    + describe(found)
                    + " after "
                    + quote(previous.text())
                    + "; remove it"
                    + sample(index - 1)));
  }

  private static Optional<Diagnostic> misspelt(Word word, List<String> keywords) {
    Span span = new Span(word.offset(), word.text().length());
    return Spelling.nearest(word.text(), keywords)
        .map(
            keyword ->
                new Diagnostic(
                    Severity.ERROR,
                    span,
                    "unknown word " + quote(word.text()) + "; did you mean " + quote(keyword) + "?",
                    List.of(Fix.replace(span, keyword))));
  }

  private boolean isAfterLinkStart() {
    return word(index - 2).is("link") || word(index - 2).is("reserve");
  }

  /** The keyword of the statement that a word belongs to. */
  private String statement(int from) {
    for (int at = from; at > 0; at--) {
      Word word = word(at);
      boolean alsoInsideStatements = word.is("slot") || word.is("rate");
      if (word.startsStatement()
          || (Keywords.STATEMENTS.contains(word.text()) && !alsoInsideStatements)) {
        return word.text();
      }
    }
    return "network";
  }

  private String sample(int from) {
    return " (for example: " + SAMPLES.get(statement(from)) + ")";
  }

  private static String describe(Word word) {
    char first = word.text().charAt(0);
    return word.isName() || (first > ' ' && first < 127)
        ? quote(word.text())
        : String.format(Locale.ROOT, "the character U+%04X", (int) first);
  }

  private static Diagnostic at(Word word, String message) {
    return Diagnostic.error(new Span(word.offset(), word.text().length()), message);
  }

  private Word word(int at) {
    return at >= 0 && at < words.size() ? words.get(at) : NOTHING;
  }
}

package org.ttestudio.dsl.syntax;

import java.util.Arrays;
import java.util.Locale;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Keywords;

/**
 * A token that is neither space nor comment.
 *
 * @param token the keyword, the name of the terminal rule, or {@link #UNREADABLE}
 */
record Word(String text, String token, int offset, int column, boolean startsLine) {
  static final String NUMBER = "NUMBER";
  static final String STRING = "STRING";

  /** What the lexer gave up on, or a number that is too long. */
  static final String UNREADABLE = "UNREADABLE";

  int end() {
    return offset + text.length();
  }

  Span span() {
    return new Span(offset, text.length());
  }

  boolean is(String other) {
    return text.equals(other);
  }

  /** Whether this is what {@link Words} gives beyond the text. */
  boolean isNothing() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return !isNothing() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  boolean isValue() {
    return isNumber() || text.startsWith("\"");
  }

  boolean isName() {
    return token.equals("ID") || (isKeyword() && Character.isLetter(text.charAt(0)));
  }

  boolean isKeyword() {
    return !isNothing() && token.equals(text) && !Character.isUpperCase(text.charAt(0));
  }

  boolean isStatement() {
    return Keywords.STATEMENTS.contains(text);
  }

  boolean isUnit() {
    return Dimension.isUnit(text);
  }

  boolean isArrow() {
    return is("--") || is("->");
  }

  /** Whether the next word follows without any space. */
  boolean touches(Word next) {
    return !isNothing() && !next.isNothing() && end() == next.offset();
  }

  /** In quotes, unless it may be invisible or look like another sign. */
  String quoted() {
    int first = text.codePointAt(0);
    return isName() || (first > ' ' && first < 127)
        ? Spelling.quote(text)
        : String.format(Locale.ROOT, "the character U+%04X", first);
  }

  Diagnostic error(String message, Fix... fixes) {
    return new Diagnostic(Severity.ERROR, span(), message, Arrays.asList(fixes));
  }
}

package org.ttestudio.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.contentassist.antlr.internal.InternalTteLexer;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Keywords;

/**
 * A word of a spec and its role. Roles come from the lexer and the word before, so they survive
 * syntax errors.
 */
public record Token(Kind kind, Span span, String text) {
  /** What a word is. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    UNIT,
    COMMENT,
    SIGN
  }

  /**
   * The tokens from the line that holds {@code from}, or the comment that does, up to {@code to}.
   */
  public static List<Token> scan(String text, int from, int to) {
    int start = safeStart(text, from);
    // The lexer drops a comment that is never closed, so one that is still open at the end is
    // closed there.
    InternalTteLexer lexer =
        new InternalTteLexer(new ANTLRStringStream(text.substring(start, to) + " */"));
    List<Token> tokens = new ArrayList<>();
    Token before = new Token(Kind.SIGN, Span.START, "");
    for (var next = lexer.nextToken();
        next.getType() != org.antlr.runtime.Token.EOF;
        next = lexer.nextToken()) {
      int offset = start + ((CommonToken) next).getStartIndex();
      if (next.getType() != InternalTteLexer.RULE_WS && offset < to) {
        String word = text.substring(offset, Math.min(to, offset + next.getText().length()));
        Token token =
            new Token(kind(next.getType(), word, before), new Span(offset, word.length()), word);
        if (continuesUnit(tokens, token)) {
          token = tokens.remove(tokens.size() - 1).joined(token);
        }
        tokens.add(token);
        before = token.kind() == Kind.COMMENT ? before : token;
      }
    }
    return tokens;
  }

  /** The lexer cuts {@code Mbit/s} into three. */
  private static boolean continuesUnit(List<Token> tokens, Token next) {
    if (tokens.size() < 2 || tokens.get(tokens.size() - 2).kind != Kind.NUMBER) {
      return false;
    }
    Token last = tokens.get(tokens.size() - 1);
    return (last.kind == Kind.UNIT || last.kind == Kind.NAME)
        && last.span.end() == next.span.offset()
        && (last.text.endsWith("/") ? next.kind == Kind.NAME : next.text.equals("/"));
  }

  private Token joined(Token next) {
    String whole = text + next.text;
    return new Token(
        Dimension.isUnit(whole) ? Kind.UNIT : Kind.NAME,
        new Span(span.offset(), whole.length()),
        whole);
  }

  private static Kind kind(int type, String word, Token before) {
    if (word.startsWith("//") || word.startsWith("/*")) {
      return Kind.COMMENT;
    }
    if (Character.isDigit(word.charAt(0)) || type == InternalTteLexer.RULE_STRING) {
      return Kind.NUMBER;
    }
    if (before.kind() == Kind.NUMBER && Dimension.isUnit(word)) {
      return Kind.UNIT;
    }
    if (type != InternalTteLexer.RULE_ID && !Character.isLetter(word.charAt(0))) {
      return Kind.SIGN;
    }
    if (before.isKeyword("class") && FlowClasses.WORDS.contains(word)) {
      return Kind.KEYWORD;
    }
    return type == InternalTteLexer.RULE_ID
            || (before.kind() != Kind.NAME && Keywords.BEFORE_A_NAME.contains(before.text()))
        ? Kind.NAME
        : Kind.KEYWORD;
  }

  /** The last line start before the offset that is not within a block comment. */
  private static int safeStart(String text, int offset) {
    int safe = 0;
    int at = 0;
    boolean inLineComment = false;
    boolean inString = false;
    while (at < offset) {
      char sign = text.charAt(at++);
      if (sign == '\n' || sign == '\r') {
        safe = at;
        inLineComment = false;
        inString = false;
      } else if (sign == '"' || inString) {
        inString ^= sign == '"';
      } else if (sign == '/' && !inLineComment && text.startsWith("*", at)) {
        int end = text.indexOf("*/", at + 1);
        at = end < 0 ? offset : end + 2;
      } else if (sign == '/' && text.startsWith("/", at)) {
        inLineComment = true;
      }
    }
    return safe;
  }

  boolean isKeyword(String keyword) {
    return kind == Kind.KEYWORD && text.equals(keyword);
  }
}

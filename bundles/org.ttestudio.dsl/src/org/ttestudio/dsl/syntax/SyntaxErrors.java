package org.ttestudio.dsl.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;

/**
 * Finds the syntax errors of a text. What a parser reports after its first error is mostly an echo,
 * so each further error comes from parsing afresh at the next statement.
 */
public final class SyntaxErrors {
  private static final int MOST_ERRORS = 10;

  /** Parsing afresh stops once it has read this many chars. */
  private static final int MOST_REREAD = 1_000_000;

  private static final String HEADER = "network rest\n";

  private SyntaxErrors() {}

  public static void report(
      String text, IParseResult parsed, Function<String, IParseResult> parser, Reporter reporter) {
    IParseResult result = parsed;
    int shift = 0;
    int reread = 0;
    for (int count = 0; count < MOST_ERRORS && result.hasSyntaxErrors(); count++) {
      List<Word> words = Word.allOf(result.getRootNode());
      Diagnostic error = first(result, words);
      reporter.add(shifted(error, shift));
      int after = Math.max(error.span().offset(), count == 0 ? 0 : HEADER.length());
      Optional<Word> next =
          words.stream()
              .filter(word -> word.offset() > after && word.seemsToStartStatement())
              .findFirst();
      if (next.isEmpty() || reread > MOST_REREAD) {
        return;
      }
      String rest = text.substring(next.get().offset() + shift);
      shift = text.length() - rest.length() - HEADER.length();
      reread += rest.length();
      result = parser.apply(HEADER + rest);
    }
  }

  private static Diagnostic first(IParseResult result, List<Word> words) {
    INode first = null;
    for (INode node : result.getSyntaxErrors()) {
      if (first == null || offset(node) < offset(first)) {
        first = node;
      }
    }
    SyntaxErrorMessage message = Objects.requireNonNull(first).getSyntaxErrorMessage();
    if (ExpectedTokens.UNEXPECTED.equals(message.getIssueCode())) {
      return new SyntaxAdvice(words, offset(first)).explain(message.getIssueData()[1]);
    }
    if (ExpectedTokens.WORDED.equals(message.getIssueCode())) {
      return Diagnostic.error(Span.of(first), message.getMessage());
    }
    // The lexer gives up on three things only.
    if (first.getText().startsWith("\"")) {
      return Diagnostic.error(
          new Span(first.getTotalOffset(), 1),
          "this text is never closed; end it with \" on the same line");
    }
    return first.getText().startsWith("/*")
        ? Diagnostic.error(
            new Span(first.getTotalOffset(), 2), "this comment is never closed; end it with */")
        : Diagnostic.error(
            new Span(first.getTotalOffset(), 1),
            "this number ends with a point; write it like 15 or 1.5");
  }

  private static int offset(INode error) {
    SyntaxErrorMessage message = error.getSyntaxErrorMessage();
    return ExpectedTokens.UNEXPECTED.equals(message.getIssueCode())
        ? Integer.parseInt(message.getIssueData()[0])
        : error.getTotalOffset();
  }

  private static Diagnostic shifted(Diagnostic error, int shift) {
    UnaryOperator<Span> move = span -> new Span(span.offset() + shift, span.length());
    List<Fix> fixes =
        error.fixes().stream()
            .map(
                fix ->
                    new Fix(
                        fix.label(),
                        fix.edits().stream()
                            .map(edit -> new Edit(move.apply(edit.span()), edit.replacement()))
                            .toList()))
            .toList();
    return new Diagnostic(error.severity(), move.apply(error.span()), error.message(), fixes);
  }
}

package org.ttestudio.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Notes where the parser gave up and what it wanted there, for {@link SyntaxErrors} to word. */
public class ExpectedTokens extends SyntaxErrorMessageProvider {
  /** The code of a message whose data are an offset and the expected token's name. */
  static final String UNEXPECTED = "unexpected";

  /** The code of a message that is already in plain words. */
  static final String WORDED = "worded";

  static final String END_OF_STATEMENT = "EOF";
  static final String ONE_OF_SEVERAL = "";

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException failure = context.getRecognitionException();
    if (failure == null) {
      return super.getSyntaxErrorMessage(context);
    }
    String expected = ONE_OF_SEVERAL;
    if (failure instanceof MismatchedTokenException mismatch) {
      expected =
          mismatch.expecting < 0 ? END_OF_STATEMENT : context.getTokenNames()[mismatch.expecting];
    }
    int offset =
        failure.token instanceof CommonToken token && token.getType() >= 0
            ? token.getStartIndex()
            : Integer.MAX_VALUE;
    return new SyntaxErrorMessage(
        context.getDefaultMessage(), UNEXPECTED, new String[] {String.valueOf(offset), expected});
  }

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return new SyntaxErrorMessage(context.getDefaultMessage(), WORDED);
  }
}

package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.parser.antlr.internal.InternalTteLexer;
import org.ttestudio.dsl.parser.antlr.internal.InternalTteParser;

/** The words of a text, as the grammar's lexer cuts them. */
final class Words {
  private static final Word NOTHING = new Word("", "", 0, 0, true);
  private static final String TERMINAL = "RULE_";

  private final String text;
  private List<Word> words = new ArrayList<>();

  Words(String text, LineIndex lines) {
    this.text = text;
    InternalTteLexer lexer = new InternalTteLexer(new ANTLRStringStream(text));
    int lastLine = 0;
    for (Token next = lexer.nextToken(); next.getType() != Token.EOF; next = lexer.nextToken()) {
      int type = next.getType();
      if (type != InternalTteLexer.RULE_WS
          && type != InternalTteLexer.RULE_SL_COMMENT
          && type != InternalTteLexer.RULE_ML_COMMENT) {
        int offset = ((CommonToken) next).getStartIndex();
        String word = text.substring(offset, ((CommonToken) next).getStopIndex() + 1);
        int line = lines.line(offset);
        words.add(new Word(word, token(type, word), offset, lines.column(offset), line > lastLine));
        lastLine = line;
      }
    }
  }

  private static String token(int type, String word) {
    if (type == Token.INVALID_TOKEN_TYPE
        || (type == InternalTteLexer.RULE_NUMBER && word.length() > ValueConverters.MOST_DIGITS)) {
      return Word.UNREADABLE;
    }
    String name = InternalTteParser.tokenNames[type];
    return name.startsWith(TERMINAL) ? name.substring(TERMINAL.length()).intern() : word;
  }

  int size() {
    return words.size();
  }

  /** An empty word stands before the first and after the last. */
  Word get(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : NOTHING;
  }

  String text() {
    return text;
  }

  /** The text from one word to just before another, with all space and comments in between. */
  String text(int from, int to) {
    return text.substring(get(from).offset(), get(to - 1).end());
  }

  /** Makes one name of each run. They come in the order of the text. */
  void join(List<BadNames.Run> runs) {
    List<Word> joined = new ArrayList<>(words.size());
    int copied = 0;
    for (BadNames.Run run : runs) {
      Word first = get(run.start());
      joined.addAll(words.subList(copied, run.start()));
      joined.add(
          new Word(
              text(run.start(), run.end()),
              "ID",
              first.offset(),
              first.column(),
              first.startsLine()));
      copied = run.end();
    }
    joined.addAll(words.subList(copied, words.size()));
    words = joined;
  }
}

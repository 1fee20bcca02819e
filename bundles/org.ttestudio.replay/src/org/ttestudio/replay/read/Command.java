package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.List;

/** One command of a shell script, to be read word by word. */
final class Command {
  /** The command is none that the replay knows, or Linux would refuse it. */
  static final class NotUnderstood extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NotUnderstood(String word) {
      super(word);
    }
  }

  final int line;
  private final List<String> words;
  private int next;

  private Command(int line, List<String> words) {
    this.line = line;
    this.words = words;
  }

  /**
   * Knows single quotes, backslashes and comments. Any other sign of the shell stays in its word,
   * which then means nothing to a reader.
   */
  static List<Command> split(String script) {
    List<Command> commands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int line = 1;
    int first = 1;
    String text = script + "\n\n";
    for (int at = 0; at < text.length(); at++) {
      char sign = text.charAt(at);
      if (sign == '#' && word.isEmpty()) {
        at = text.indexOf('\n', at) - 1;
      } else if (sign == '\'') {
        int end = text.indexOf('\n', at);
        int close = text.indexOf('\'', at + 1);
        boolean closed = close > 0 && close < end;
        word.append(text, closed ? at + 1 : at, closed ? close : end);
        at = closed ? close : end - 1;
      } else if (sign == '\\') {
        if (text.charAt(++at) == '\n') {
          line++;
        } else {
          word.append(text.charAt(at));
        }
      } else if (sign != ' ' && sign != '\t' && sign != '\n') {
        word.append(sign);
      } else {
        if (!word.isEmpty()) {
          words.add(word.toString());
          word.setLength(0);
        }
        if (sign == '\n') {
          if (!words.isEmpty()) {
            commands.add(new Command(first, words));
            words = new ArrayList<>();
          }
          first = ++line;
        }
      }
    }
    return commands;
  }

  boolean hasMore() {
    return next < words.size();
  }

  /** Goes past these words if they come next. */
  boolean take(String... expected) {
    for (int index = 0; index < expected.length; index++) {
      if (next + index >= words.size() || !words.get(next + index).equals(expected[index])) {
        return false;
      }
    }
    next += expected.length;
    return true;
  }

  void expect(String... expected) {
    if (!take(expected)) {
      throw new NotUnderstood(word());
    }
  }

  void expectEnd() {
    if (hasMore()) {
      throw new NotUnderstood(word());
    }
  }

  String word() {
    if (!hasMore()) {
      throw new NotUnderstood("it ends too early");
    }
    return words.get(next++);
  }

  String after(String key) {
    expect(key);
    return word();
  }

  long number() {
    String word = word();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw new NotUnderstood(word);
    }
  }

  int count() {
    return Math.toIntExact(number());
  }

  /** Its first words, for messages. */
  String start() {
    return String.join(" ", words.subList(0, Math.min(3, words.size())));
  }
}

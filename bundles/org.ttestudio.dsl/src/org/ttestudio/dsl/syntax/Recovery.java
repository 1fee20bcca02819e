package org.ttestudio.dsl.syntax;

import java.util.Arrays;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.meaning.Keywords;

/**
 * Reports each broken statement of a text once, and blanks it out. What remains can be parsed and
 * checked as usual, since every word keeps its offset. It takes one pass over the words.
 */
public final class Recovery {
  /** So many words that fit are taken for a statement, even in the middle of a broken line. */
  private static final int CONVINCING = 4;

  private final Words words;
  private final Reporter reporter;
  private final SyntaxAdvice advice;
  private final Damage damage = new Damage();
  private final char[] rest;
  private final BadNames badNames;

  /** The keyword of the latest statement. */
  private String statement = Keywords.HEAD;

  /** The first word of the statement that the author seems to be writing on. */
  private Word host;

  private boolean headIsDue = true;
  private boolean headIsLate;

  /** The text without its broken statements, and what may have been lost with them. */
  public record Result(String text, Damage damage) {}

  private Recovery(String text, LineIndex lines, Reporter reporter) {
    this.reporter = reporter;
    words = new Words(text, lines);
    advice = new SyntaxAdvice(words);
    rest = text.toCharArray();
    badNames = new BadNames(words, reporter, damage, rest);
    host = words.get(-1);
  }

  public static Result recover(String text, LineIndex lines, Reporter reporter) {
    Recovery recovery = new Recovery(text, lines, reporter);
    int at = recovery.open();
    while (at < recovery.words.size()) {
      at = recovery.pass(at);
    }
    return new Result(new String(recovery.rest), recovery.damage);
  }

  /** Deals with a text that does not start with its head, and returns where to go on. */
  private int open() {
    Word first = words.get(0);
    if (first.is(Keywords.HEAD)) {
      return 0;
    }
    reporter.add(advice.noHead());
    headIsLate = true;
    return first.isNothing() || first.isStatement() ? 0 : drop(0, resumption(0, 0));
  }

  /** Deals with the statement at an index, and returns where the next starts. */
  private int pass(int at) {
    Word first = words.get(at);
    if (first.is(Keywords.HEAD) && !headIsDue) {
      if (!headIsLate) {
        reporter.add(first.error("a spec has one network; move this one to a file of its own"));
      }
      headIsLate = false;
      enter(first);
      return drop(at, resumption(at, at));
    }
    Reading reading = Reading.of(words, at);
    while (badNames.stops(reading) && badNames.mend(reading)) {
      reading = Reading.of(words, at);
    }
    if (reading.stop() > at) {
      enter(first);
      if (reading.isSound(words) || (reading.isComplete() && endsItsLine(reading))) {
        return reading.stop();
      }
    }
    if (!reporter.isFull() && !badNames.stops(reading)) {
      reporter.add(advice.explain(new Fault(words, reading, statement, host)));
    }
    boolean swallowed = swallowsStatement(reading);
    return drop(at, swallowed ? reading.stop() - 1 : resumption(at, reading.stop()));
  }

  private boolean endsItsLine(Reading reading) {
    return words.get(reading.stop()).startsLine() || words.get(reading.stop()).is(Keywords.HEAD);
  }

  private void enter(Word first) {
    headIsLate &= !(headIsDue && first.is(Keywords.HEAD));
    headIsDue = false;
    statement = first.text();
    if (!Keywords.SETTINGS.contains(statement) || !continuesHost(first)) {
      host = first;
    }
  }

  private boolean continuesHost(Word word) {
    return !host.isNothing() && (!word.startsLine() || word.column() > host.column());
  }

  /** No word is reserved, so where a name is left out the next keyword is read as one. */
  private boolean swallowsStatement(Reading reading) {
    int last = reading.stop() - 1;
    return reading.lastRole() == Role.NAME
        && opensStatement(last)
        && Reading.of(words, last).stop() > reading.stop()
        && (words.get(last).startsLine() || Reading.of(words, last).isSound(words));
  }

  /** The first word after a fault that belongs to something else. */
  private int resumption(int start, int fault) {
    boolean inComment = false;
    int at = Math.max(start + 1, fault);
    for (; at < words.size(); at++) {
      inComment = !words.get(at).startsLine() && (inComment || words.get(at - 1).is("#"));
      if (words.get(at).startsLine() ? opensLine(at, start) : !inComment && opensMidLine(at)) {
        break;
      }
    }
    return at;
  }

  private boolean opensLine(int at, int start) {
    Word word = words.get(at);
    if (word.isStatement() || word.is(Keywords.HEAD)) {
      return !Keywords.inside(statement).contains(word.text());
    }
    return word.column() <= words.get(start).column()
        && !word.isValue()
        && !Keywords.inside(statement).contains(word.text())
        && !Keywords.BEFORE_A_NAME.contains(words.get(at - 1).text())
        && !(word.isUnit() && words.get(at - 1).isNumber());
  }

  private boolean opensMidLine(int at) {
    Word before = words.get(at - 1);
    if (before.is(";")) {
      return words.get(at).isStatement();
    }
    if (!opensStatement(at)
        || before.touches(words.get(at))
        || Keywords.BEFORE_A_NAME.contains(before.text())
        || at == 1) {
      return false;
    }
    Reading reading = Reading.of(words, at);
    return reading.isSound(words) || reading.stop() - at >= CONVINCING;
  }

  private boolean opensStatement(int at) {
    return words.get(at).isStatement()
        && !Keywords.inside(statement).contains(words.get(at).text());
  }

  private int drop(int from, int to) {
    Word first = words.get(from);
    Arrays.fill(rest, first.offset(), words.get(to - 1).end(), ' ');
    if (!reporter.isFull()) {
      Optional<String> meant = Spelling.nearest(first.text(), Keywords.STATEMENTS);
      damage.add(first.offset(), meant, words.text(from, to));
      boolean likeAttribute =
          !first.isStatement()
              && Spelling.nearest(first.text(), Keywords.attributesOf(host.text())).isPresent();
      if (continuesHost(first) || likeAttribute) {
        damage.cutShort(host.offset());
      }
    }
    return to;
  }
}

package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.grammar.Place.Role;

/**
 * Recognises a name with a sign in it, such as {@code ES-1}, which the lexer cuts into pieces. It
 * reports the name once, and makes it one word from there on, so that its statements are checked.
 */
final class BadNames {
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}0-9_]+");

  private final Words words;
  private final Reporter reporter;
  private final Damage damage;
  private final char[] rest;
  private final Set<String> reported = new HashSet<>();
  private final Set<String> proposed = new HashSet<>();
  private @Nullable Set<String> declared;

  /** Words that follow each other without a space or a separator; the end is the first after. */
  record Run(int start, int end) {}

  /** Mended names are written into {@code rest}, the text that is parsed in the end. */
  BadNames(Words words, Reporter reporter, Damage damage, char[] rest) {
    this.words = words;
    this.reporter = reporter;
    this.damage = damage;
    this.rest = rest;
  }

  static String mended(String name) {
    return SIGNS.matcher(name).replaceAll("_");
  }

  /** Whether the reading stops within a name. */
  boolean stops(Reading reading) {
    int start = reading.stop() - 1;
    int end = endOfRun(start);
    return reading.lastRole() == Role.NAME
        && end > start + 1
        && (end > start + 2 || words.get(start + 1).is("-"))
        && !isWrongArrow(reading, end);
  }

  /**
   * Reports the name that {@link #stops} a reading. Tells whether another reading may get further.
   */
  boolean mend(Reading reading) {
    int start = reading.stop() - 1;
    String name = words.text(start, endOfRun(start));
    if (reporter.isFull() || !reported.add(name)) {
      return false;
    }
    Word sign = words.get(reading.stop());
    String message = "a name holds only letters, digits and '_'; replace " + sign.quoted();
    if (mended(name).equals(name)) {
      reporter.add(sign.error(message));
      return false;
    }
    String better = freeName(name);
    List<Run> runs = runsOf(name);
    boolean likePort =
        reading.start() < start
            && words.get(reading.start()).is("link")
            && (sign.is(".") || sign.is(":"))
            && declared().contains(words.get(start).text())
            && !declared().contains(name);
    reporter.add(
        sign.error(
            message
                + ", as in "
                + Spelling.quote(better)
                + (likePort ? "; if a port is meant, write: link a -- b ports \"p1\", \"p2\"" : ""),
            new Fix(
                "Change to " + Spelling.quote(better) + " everywhere",
                runs.stream().map(run -> new Edit(span(run), better)).toList())));
    if (better.length() > name.length()) {
      return false;
    }
    damage.excuse(better);
    List<Run> ahead = runs.stream().filter(run -> run.start() >= reading.start()).toList();
    for (Run run : ahead) {
      Span span = span(run);
      Arrays.fill(rest, span.offset(), span.end(), ' ');
      better.getChars(0, better.length(), rest, span.offset());
    }
    words.join(ahead);
    return true;
  }

  /** Two declared names must not become one. */
  private String freeName(String name) {
    String better = mended(name);
    if (declared().contains(name)) {
      for (int count = 2; declared().contains(better) || !proposed.add(better); count++) {
        better = mended(name) + "_" + count;
      }
    }
    return better;
  }

  /** The names of nodes and flows, as they are written. */
  private Set<String> declared() {
    if (declared == null) {
      declared = new HashSet<>();
      boolean isDue = false;
      boolean inList = false;
      for (int start = 0; start < words.size(); start = endOfItem(start)) {
        Word word = words.get(start);
        if (isDue) {
          declared.add(words.text(start, endOfItem(start)));
          isDue = false;
        } else {
          inList = word.is("switch") || word.is("endsystem") || (inList && word.is(","));
          isDue = inList || word.is("flow");
        }
      }
    }
    return declared;
  }

  /** In {@code link a-b} the sign stands between two names, since no other follows. */
  private boolean isWrongArrow(Reading reading, int end) {
    Word after = words.get(end);
    boolean goesOn = after.isArrow() || !(after.startsLine() || after.isKeyword());
    boolean twoNames =
        IntStream.range(reading.stop(), end).mapToObj(words::get).anyMatch(Word::isName);
    return reading.expects("--")
        && (twoNames ? !goesOn : !words.get(end - 1).isNumber() && !after.isArrow());
  }

  private List<Run> runsOf(String name) {
    List<Run> runs = new ArrayList<>();
    for (int start = 0; start < words.size(); start = endOfItem(start)) {
      if (words.text().startsWith(name, words.get(start).offset())) {
        Run run = new Run(start, endOfItem(start));
        if (span(run).length() == name.length()) {
          runs.add(run);
        }
      }
    }
    return runs;
  }

  private Span span(Run run) {
    return words.get(run.start()).span().through(words.get(run.end() - 1).span());
  }

  /** The end of a run, or of a separator. */
  private int endOfItem(int start) {
    return separates(words.get(start)) ? start + 1 : endOfRun(start);
  }

  private int endOfRun(int start) {
    int end = start + 1;
    while (words.get(end - 1).touches(words.get(end)) && !separates(words.get(end))) {
      end++;
    }
    return end;
  }

  private static boolean separates(Word word) {
    return word.isArrow()
        || word.is(",")
        || word.is(";")
        || word.text().startsWith("\"")
        || word.text().startsWith("/*");
  }
}

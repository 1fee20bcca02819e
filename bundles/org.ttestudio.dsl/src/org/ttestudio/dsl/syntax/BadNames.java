package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.grammar.Place.Role;

/** Recognises a name with a sign in it, such as {@code ES-1}, which the lexer cuts into pieces. */
final class BadNames {
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}0-9_]+");

  private final Words words;
  private final Map<String, Fix> fixes = new HashMap<>();

  BadNames(Words words) {
    this.words = words;
  }

  static String mended(String name) {
    return SIGNS.matcher(name).replaceAll("_");
  }

  Optional<Diagnostic> explain(Fault fault) {
    Word sign = fault.found();
    int start = fault.reading().stop() - 1;
    int end = endOfRun(start);
    if (fault.reading().lastRole() != Role.NAME
        || end <= start + 1
        || (end == start + 2 && !sign.is("-"))
        || isWrongArrow(fault, end)) {
      return Optional.empty();
    }
    String name = words.text(start, end);
    String message = "a name holds only letters, digits and '_'; replace " + sign.quoted();
    return Optional.of(
        mended(name).equals(name)
            ? sign.error(message)
            : sign.error(
                message + ", as in " + Spelling.quote(mended(name)),
                fixes.computeIfAbsent(name, this::renameEverywhere)));
  }

  /** In {@code link a-b} the sign stands between two names, since no other follows. */
  private boolean isWrongArrow(Fault fault, int end) {
    Word after = words.get(end);
    boolean goesOn = after.isArrow() || !(after.startsLine() || after.isKeyword());
    boolean twoNames =
        IntStream.range(fault.reading().stop(), end).mapToObj(words::get).anyMatch(Word::isName);
    return fault.reading().expects("--")
        && (twoNames ? !goesOn : !words.get(end - 1).isNumber() && !after.isArrow());
  }

  /** The end of the words that follow each other without a space or a separator. */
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

  private Fix renameEverywhere(String name) {
    String mended = mended(name);
    List<Edit> edits = new ArrayList<>();
    int start = 0;
    while (start < words.size()) {
      int end = separates(words.get(start)) ? start + 1 : endOfRun(start);
      int offset = words.get(start).offset();
      if (words.get(end - 1).end() - offset == name.length()
          && words.text().startsWith(name, offset)) {
        edits.add(new Edit(new Span(offset, name.length()), mended));
      }
      start = end;
    }
    return new Fix("Change to " + Spelling.quote(mended) + " everywhere", edits);
  }
}

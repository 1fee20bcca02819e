package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Keywords;

/**
 * What the broken statements of a spec may have said. A rule that misses something asks here first,
 * so that one mistake gets one message. A new instance stands for a spec without syntax errors.
 */
public final class Damage {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_]+");
  private static final Pattern LIST_ITEM = Pattern.compile("[^\\s,;\"]+");

  private final NavigableSet<Integer> offsets = new TreeSet<>();
  private final Set<Integer> cutShort = new HashSet<>();
  private final Set<String> statements = new HashSet<>();
  private final Set<String> nodes = new HashSet<>();
  private final List<List<String>> links = new ArrayList<>();

  /** Notes a broken statement. Without a keyword, it is whatever its text suggests. */
  void add(int offset, Optional<String> keyword, String text) {
    offsets.add(offset);
    keyword.ifPresent(statements::add);
    boolean openComment = text.lastIndexOf("/*") > text.lastIndexOf("*/");
    boolean unknown = keyword.isEmpty() || openComment;
    if (unknown) {
      String lower = text.toLowerCase(Locale.ROOT);
      Keywords.STATEMENTS.stream().filter(lower::contains).forEach(statements::add);
    }
    String kind = keyword.orElse("");
    if (unknown || kind.equals("switch") || kind.equals("endsystem")) {
      nodes.addAll(matches(NAME, text));
      matches(LIST_ITEM, text).forEach(item -> nodes.add(BadNames.mended(item)));
    }
    if (kind.equals("link") || (unknown && (text.contains("--") || text.contains("->")))) {
      links.add(openComment ? List.of() : matches(NAME, text).stream().skip(1).toList());
    }
  }

  /** Notes a name whose fault has been reported, so that it is not also called unknown. */
  void excuse(String node) {
    nodes.add(node);
  }

  void cutShort(int statementOffset) {
    cutShort.add(statementOffset);
  }

  /** Whether a broken statement may have this keyword. */
  public boolean mayHave(String statement) {
    return statements.contains(statement);
  }

  boolean mayDeclare(String node) {
    return nodes.contains(node);
  }

  /** For each broken link, the words that may be its ends. */
  public List<List<String>> links() {
    return links;
  }

  /** Whether the statement seems to go on in broken text, which may hold more attributes. */
  public boolean isCutShort(EObject statement) {
    return cutShort.contains(Span.of(statement).offset());
  }

  /** Whether broken text stands between the starts of two elements. */
  public boolean separates(EObject first, EObject second) {
    return !offsets.isEmpty()
        && !offsets.subSet(Span.of(first).offset(), Span.of(second).offset()).isEmpty();
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}

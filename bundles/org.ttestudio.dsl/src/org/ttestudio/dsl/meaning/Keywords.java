package org.ttestudio.dsl.meaning;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.grammar.Place;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.grammar.Places;

/** The keywords by the place where they may stand, all read from the grammar. */
public final class Keywords {
  public static final String HEAD = words(Places.HEAD, Place::isKeyword).get(0);
  public static final List<String> STATEMENTS = words(Places.STATEMENTS, Place::isKeyword);

  /** The words after which a name follows, be it spelt like a keyword or not. */
  public static final Set<String> BEFORE_A_NAME =
      Set.copyOf(
          words(
              Stream.of(Places.HEAD, Places.STATEMENTS)
                  .flatMap(start -> Places.reachable(start).stream())
                  .toList(),
              place ->
                  place.isKeyword()
                      && place.next().stream().anyMatch(next -> next.role() == Role.NAME)));

  /** The statements that name nothing, and so hold for the whole network. */
  public static final List<String> SETTINGS =
      STATEMENTS.stream().filter(word -> !BEFORE_A_NAME.contains(word)).toList();

  private static final Map<String, List<String>> ATTRIBUTES =
      byStatement(place -> place.role() == Role.ATTRIBUTE);
  private static final Map<String, List<String>> INNER = byStatement(Place::isKeyword);

  private Keywords() {}

  /** The attributes that a statement with this keyword may have. */
  public static List<String> attributesOf(String statement) {
    return ATTRIBUTES.getOrDefault(statement, List.of());
  }

  /** All keywords and signs that may come after a statement's first. */
  public static List<String> inside(String statement) {
    return INNER.getOrDefault(statement, List.of());
  }

  /** The keyword that a parsed statement or attribute starts with. */
  public static String of(EObject element) {
    for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return leaf.getText();
      }
    }
    throw new IllegalArgumentException("no text for " + element);
  }

  private static Map<String, List<String>> byStatement(Predicate<Place> wanted) {
    Map<String, List<String>> found = new HashMap<>();
    for (Place start : Places.STATEMENTS) {
      List<String> words = words(Places.reachable(start.next()), wanted);
      start
          .tokens()
          .forEach(
              statement ->
                  found.merge(
                      statement,
                      words,
                      (some, more) ->
                          Stream.concat(some.stream(), more.stream()).distinct().toList()));
    }
    return found;
  }

  private static List<String> words(Collection<Place> places, Predicate<Place> wanted) {
    return places.stream()
        .filter(wanted)
        .flatMap(place -> place.tokens().stream())
        .distinct()
        .toList();
  }
}

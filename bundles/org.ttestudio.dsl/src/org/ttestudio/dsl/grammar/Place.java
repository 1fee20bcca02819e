package org.ttestudio.dsl.grammar;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** A place for one word in a statement, and the places that may come next. */
public final class Place {
  /** What a word is when it stands at a place. */
  public enum Role {
    KEYWORD,
    /** The keyword that starts an attribute. */
    ATTRIBUTE,
    NAME,
    UNIT,
    VALUE
  }

  /** Comes next wherever the statement may end. It takes no word. */
  public static final Place END = new Place(Role.VALUE, Set.of());

  private final Role role;
  private final Set<String> tokens;
  private final Set<Place> next = new LinkedHashSet<>();

  Place(Role role, Set<String> tokens) {
    this.role = role;
    this.tokens = tokens;
  }

  public Role role() {
    return role;
  }

  /** The keywords, and the names of the terminal rules, that may stand here. */
  public Set<String> tokens() {
    return tokens;
  }

  /** In the order of the grammar. */
  public Set<Place> next() {
    return Collections.unmodifiableSet(next);
  }

  public boolean isKeyword() {
    return role == Role.KEYWORD || role == Role.ATTRIBUTE;
  }

  void leadTo(Set<Place> places) {
    next.addAll(places);
  }
}

package org.ttestudio.dsl.diagnostics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a list within a sentence short. */
public final class Listing {
  private Listing() {}

  /** Such as "a, b and 3 more". */
  public static String some(List<String> items, int most) {
    return some(items.stream(), items.size(), most);
  }

  /** The same for so many items, of which only the named ones are worked out. */
  public static String some(Stream<String> items, int count, int most) {
    return items.limit(most).collect(Collectors.joining(", "))
        + (count > most ? " and " + (count - most) + " more" : "");
  }
}

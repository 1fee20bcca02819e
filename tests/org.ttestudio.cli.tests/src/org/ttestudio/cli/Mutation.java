package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text as editing, a bad merge or a cut-off copy would. */
final class Mutation {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\s+|.");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "0.5",
          "1/0",
          "1e400",
          "2147483648",
          "99999999999999999999",
          "null",
          "\"",
          ",",
          "[",
          "}",
          "\n",
          "\u0000",
          "\u00e9");

  private Mutation() {}

  static String of(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int count = 1 + random.nextInt(2); count > 0 && !tokens.isEmpty(); count--) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(8)) {
        case 0 -> tokens.subList(at, tokens.size()).clear();
        case 1 -> tokens.add(at, other);
        case 2, 3, 4 -> tokens.set(at, other);
        default -> tokens.set(at, ODD.get(random.nextInt(ODD.size())));
      }
    }
    return String.join("", tokens);
  }
}

package org.ttestudio.dsl.diagnostics;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 80;

  private Spelling() {}

  /** The candidate that is the fewest edits from the word, if it is near enough. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String best = null;
    int bestDistance = Math.min(3, 1 + word.length() / 4) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < bestDistance) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Ends a message with the nearest candidate, or else with the advice. */
  public static String remedy(String word, Collection<String> candidates, String advice) {
    return "; "
        + nearest(word, candidates).map(near -> "did you mean " + quote(near) + "?").orElse(advice);
  }

  /** A word in quotes, cut short if it is long. */
  public static String quote(String word) {
    return "'"
        + (word.length() > LONGEST_WORD ? word.substring(0, LONGEST_WORD) + "..." : word)
        + "'";
  }

  /** Insertions, deletions, replacements and swaps of neighbours each count 1. */
  private static int distance(String first, String second) {
    int[][] edits = new int[first.length() + 1][second.length() + 1];
    for (int i = 0; i <= first.length(); i++) {
      for (int j = 0; j <= second.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[first.length()][second.length()];
  }
}

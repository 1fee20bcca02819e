package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Damages a text as editing, a bad merge or a cut-off copy would. */
final class Mutation {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\s+|.");
  private static final Pattern LINE = Pattern.compile("[^\\n]+\\n?|\\n");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "0.5",
          "1/0",
          "1e400",
          "1000000000",
          "2147483647",
          "2147483648",
          "9223372036854775807",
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

  static String of(String text, Dice dice) {
    String damaged = text;
    for (int count = dice.oneIn(3) ? 2 : 1; count > 0 && !damaged.isEmpty(); count--) {
      List<String> parts =
          new ArrayList<>(
              (dice.oneIn(6) ? LINE : TOKEN)
                  .matcher(damaged)
                  .results()
                  .map(MatchResult::group)
                  .toList());
      damage(parts, dice);
      damaged = String.join("", parts);
    }
    return damaged;
  }

  private static void damage(List<String> parts, Dice dice) {
    int at = dice.below(parts.size());
    int other = dice.below(parts.size());
    switch (dice.below(10)) {
      case 0 -> parts.subList(at, parts.size()).clear();
      case 1 -> parts.add(at, parts.get(other));
      case 2 -> parts.set(at, parts.get(other));
      case 3 -> Collections.swap(parts, at, other);
      case 4 -> parts.remove(at);
      case 5, 6 -> parts.set(at, dice.pick(ODD));
      default -> changeNumber(parts, dice);
    }
  }

  /** Such a file often stays well-formed, and so gets past the reader. */
  private static void changeNumber(List<String> parts, Dice dice) {
    List<Integer> numbers =
        IntStream.range(0, parts.size())
            .filter(index -> NUMBER.matcher(parts.get(index)).matches())
            .boxed()
            .toList();
    if (numbers.isEmpty()) {
      parts.remove(dice.below(parts.size()));
      return;
    }
    int at = dice.pick(numbers);
    long near = Long.parseLong(parts.get(at)) + dice.pick(List.of(-2, -1, 1, 2));
    parts.set(at, dice.oneIn(3) ? dice.pick(ODD) : String.valueOf(near));
  }
}

package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded draws for the soak. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // The first draws of neighbouring seeds are alike.
    random = new Random(new Random(seed).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both ends included. */
  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  /** The text, or else an empty one. */
  String oneIn(int count, String text) {
    return oneIn(count) ? text : "";
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String pick(String... choices) {
    return pick(List.of(choices));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}

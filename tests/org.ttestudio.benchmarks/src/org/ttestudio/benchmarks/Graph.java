package org.ttestudio.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Switches numbered from 0, and the cables between them. */
record Graph(String name, int nodes, List<List<Integer>> cables) {
  /** These two are the graphs of the MengMeng96/DRLS repository. */
  static final Graph AFDX = ofPairs("afdx", "02 24 45 53 31 10 70 71 72 73 64 65 62 63 23");

  static final Graph LADDER = ofPairs("ladder", "01 23 45 67 02 13 24 35 46 57");

  private static Graph ofPairs(String name, String pairs) {
    return new Graph(
        name,
        8,
        Arrays.stream(pairs.split(" "))
            .map(pair -> List.of(pair.charAt(0) - '0', pair.charAt(1) - '0'))
            .toList());
  }

  /** Each pair of 50 nodes has a cable with the given probability. */
  static Graph random(double probability, long seed) {
    Random random = new Random(seed);
    List<List<Integer>> cables = new ArrayList<>();
    for (int from = 0; from < 50; from++) {
      for (int to = from + 1; to < 50; to++) {
        if (random.nextDouble() < probability) {
          cables.add(List.of(from, to));
        }
      }
    }
    return new Graph("random", 50, cables);
  }

  /** A ring, with two random chords for each switch. */
  static Graph mesh(int nodes, long seed) {
    Random random = new Random(seed);
    Set<List<Integer>> cables = new LinkedHashSet<>();
    for (int from = 0; from < nodes; from++) {
      for (int step : new int[] {1, 1 + random.nextInt(nodes - 1), 1 + random.nextInt(nodes - 1)}) {
        int to = (from + step) % nodes;
        cables.add(List.of(Math.min(from, to), Math.max(from, to)));
      }
    }
    return new Graph("mesh", nodes, List.copyOf(cables));
  }

  /** The spec's text up to the flows. */
  StringBuilder text(String slot, String linkAttributes) {
    StringBuilder text = new StringBuilder("network " + name + " slot " + slot + "\n");
    IntStream.range(0, nodes).forEach(node -> text.append("switch n" + node + "\n"));
    cables.forEach(
        cable ->
            text.append("link n" + cable.get(0) + " -- n" + cable.get(1) + linkAttributes + "\n"));
    return text;
  }
}

package org.ttestudio.engine.internal.tecg;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Part;

/**
 * Draws a timely route for each copy of a flow. A multicast flow's trees grow destination by
 * destination, each by disjoint ways that prefer the trees' links; that may miss trees that exist.
 * For one thread.
 */
public final class Channels {
  private static final int DRAWS = 6;
  private static final long HOP = 100;
  private static final List<List<Integer>> ORDERS =
      List.of(
          List.of(0, 1, 2),
          List.of(1, 0, 2),
          List.of(0, 2, 1),
          List.of(2, 1, 0),
          List.of(1, 2, 0),
          List.of(2, 0, 1));

  private final Tecg tecg;
  private final Topology topology;
  private final SplittableRandom random;
  private long steps;

  public Channels(Tecg tecg, SplittableRandom random) {
    this.tecg = tecg;
    this.random = random;
    topology = tecg.topology();
  }

  public long steps() {
    return steps;
  }

  /**
   * Frames without paths; those of a flow with copies are held to random routes. Where none are
   * found, they have nowhere to go.
   */
  public FramePaths blank(int flow, int cycle, int postponement) {
    FramePaths paths = new FramePaths(tecg, flow, cycle, postponement);
    return paths.flow().copies() == 1
        ? paths
        : paths.heldTo(
            draw(tecg.corridor(flow), link -> 3 * random.nextDouble()).orElse(List.of(List.of())));
  }

  /**
   * Prefers links of a low load, from 0 up, where 1 counts as a hop. If those routes are late, it
   * tries fast ones, then random ones.
   */
  public Optional<List<List<Integer>>> draw(Corridor corridor, IntToDoubleFunction load) {
    for (int draw = 0; draw < DRAWS; draw++) {
      int kind = draw;
      Map<Integer, Long> lengths = new HashMap<>();
      Optional<List<List<Integer>>> routes =
          grow(
              corridor,
              link ->
                  lengths.computeIfAbsent(
                      link,
                      unused ->
                          kind == 0
                              ? (long) (HOP * (1 + load.applyAsDouble(link)))
                              : (HOP + (kind == 1 ? 0 : random.nextLong(kind * HOP)))
                                  * Math.min(1 << 20, corridor.timing().soonestTurn(link))),
              draw > 1);
      if (routes.isPresent()) {
        return routes;
      }
    }
    return Optional.empty();
  }

  private Optional<List<List<Integer>>> grow(
      Corridor corridor, IntToLongFunction length, boolean shuffled) {
    Flow flow = corridor.flow();
    // For each copy, the link by which it enters each node of its tree.
    List<Map<Integer, Integer>> trees =
        Stream.<Map<Integer, Integer>>generate(LinkedHashMap::new).limit(flow.copies()).toList();
    int[] destinations = corridor.branches().stream().mapToInt(Corridor::destination).toArray();
    for (int at = 0; shuffled && at < destinations.length; at++) {
      int other = random.nextInt(at + 1);
      int moved = destinations[other];
      destinations[other] = destinations[at];
      destinations[at] = moved;
    }
    for (int destination : destinations) {
      Disjoint disjoint = tecg.disjoint(flow.source(), destination);
      Disjoint.Search search =
          disjoint.search(
              flow.copies(),
              link ->
                  trees.stream()
                          .anyMatch(tree -> Objects.equals(tree.get(topology.head(link)), link))
                      ? 1 + length.applyAsLong(link) / 8
                      : length.applyAsLong(link));
      steps += 4 * search.steps() + topology.nodes();
      List<List<Integer>> ways = search.succeeded() ? search.ways() : List.of();
      Optional<List<List<Integer>>> joined =
          ORDERS.stream()
              .map(order -> order.stream().filter(way -> way < flow.copies()).toList())
              .distinct()
              .filter(order -> !ways.isEmpty())
              .map(
                  order ->
                      IntStream.range(0, flow.copies())
                          .mapToObj(copy -> join(trees.get(copy), ways.get(order.get(copy))))
                          .toList())
              .filter(
                  all ->
                      areApart(disjoint, all)
                          && all.stream()
                              .allMatch(
                                  way -> corridor.along(way).leastTransit() <= flow.deadline()))
              .min(
                  Comparator.comparingLong(
                      all ->
                          IntStream.range(0, flow.copies())
                              .mapToLong(
                                  copy ->
                                      all.get(copy).stream()
                                          .filter(
                                              link ->
                                                  !trees.get(copy).containsKey(topology.head(link)))
                                          .count())
                              .sum()));
      if (joined.isEmpty()) {
        return Optional.empty();
      }
      IntStream.range(0, flow.copies())
          .forEach(
              copy ->
                  joined
                      .get()
                      .get(copy)
                      .forEach(link -> trees.get(copy).putIfAbsent(topology.head(link), link)));
    }
    return Optional.of(trees.stream().map(tree -> List.copyOf(tree.values())).toList());
  }

  /** The way, with the tree's own links up to the last node that they have in common. */
  private List<Integer> join(Map<Integer, Integer> tree, List<Integer> way) {
    Deque<Integer> joined = new ArrayDeque<>();
    int hop = way.size() - 1;
    while (hop >= 0 && !tree.containsKey(topology.head(way.get(hop)))) {
      joined.addFirst(way.get(hop--));
    }
    for (Integer link = hop < 0 ? null : tree.get(topology.head(way.get(hop)));
        link != null;
        link = tree.get(topology.tail(link))) {
      joined.addFirst(link);
    }
    return List.copyOf(joined);
  }

  private static boolean areApart(Disjoint disjoint, List<List<Integer>> ways) {
    Set<Part> used = new HashSet<>();
    return ways.stream()
        .flatMap(way -> disjoint.parts(way).stream())
        .allMatch(part -> used.add(part) || disjoint.unavoidable().contains(part));
  }
}

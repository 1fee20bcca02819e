package org.ttestudio.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.problem.Link;

/**
 * What an admitted unscheduled flow's bounds are made of.
 *
 * @param legs none for best effort, and where the devices' figures are not known
 */
public record Delays(FlowFacts facts, List<Leg> legs) {
  /** Names the part of the legs' sum that is not in the bound. */
  public static final String OVERLAP = "Cannot coincide";

  private static final int MOST_DESTINATIONS = 4;

  /**
   * One copy's way to one destination.
   *
   * @param legs one for each link, or none
   * @param bound the destination's, which holds for all copies
   */
  public record Way(
      int destination, int copy, List<Integer> links, List<Leg> legs, Optional<Time> bound) {
    public long sumNanos() {
      return legs.stream().mapToLong(Delays::nanos).sum();
    }

    /**
     * What takes the legs' sum to the bound. It is below 0 where no packet meets the worst of each
     * leg.
     */
    public Optional<Time> correction() {
      return bound
          .filter(unused -> !legs.isEmpty())
          .map(time -> time.minus(Time.ofNanos(time.problem(), sumNanos())));
    }
  }

  /** The most that the leg adds. */
  public static long nanos(Leg leg) {
    return leg.waitNanos() + leg.transitNanos();
  }

  /** For each destination, the ways of the copies that get there, the slowest first. */
  public List<List<Way>> byDestination() {
    List<List<Integer>> routes = facts.schedule().routes(facts.index());
    List<Integer> destinations = facts.flow().destinations();
    List<Time> bounds = facts.bounds();
    List<List<Way>> ways =
        Stream.<List<Way>>generate(ArrayList::new).limit(destinations.size()).toList();
    for (int copy = 0; copy < routes.size(); copy++) {
      Map<Integer, List<Integer>> paths = paths(routes.get(copy));
      Map<Integer, Leg> own = legsOf(copy);
      for (int place = 0; place < destinations.size(); place++) {
        List<Integer> links = paths.get(destinations.get(place));
        if (links != null) {
          ways.get(place)
              .add(
                  new Way(
                      destinations.get(place),
                      copy,
                      links,
                      own.keySet().containsAll(links)
                          ? links.stream().map(own::get).toList()
                          : List.of(),
                      bounds.isEmpty() ? Optional.empty() : Optional.of(bounds.get(place))));
        }
      }
    }
    ways.forEach(copies -> copies.sort(Comparator.comparingLong(Way::sumNanos).reversed()));
    return ways;
  }

  private Map<Integer, Leg> legsOf(int copy) {
    return legs.stream()
        .filter(leg -> leg.copy() == copy)
        .collect(Collectors.toMap(Leg::link, leg -> leg));
  }

  /** By node, the links that lead there. A copy ends at a part that has failed. */
  private Map<Integer, List<Integer>> paths(List<Integer> route) {
    Map<Integer, List<Integer>> paths = new HashMap<>();
    paths.put(facts.flow().source(), List.of());
    for (int index : route) {
      Link link = facts.problem().links().get(index);
      List<Integer> before = paths.get(link.from());
      if (before != null && facts.problem().failed().filter(part -> part.carries(link)).isEmpty()) {
        paths.put(link.to(), Stream.concat(before.stream(), Stream.of(index)).toList());
      }
    }
    return paths;
  }

  /** Each destination with its bound, such as "d 150 us", the greatest first. */
  public List<String> bounds() {
    List<Time> bounds = facts.bounds();
    return IntStream.range(0, bounds.size())
        .boxed()
        .sorted(Comparator.comparingLong(place -> -bounds.get(place).nanos()))
        .map(
            place ->
                facts.problem().nodeName(facts.flow().destinations().get(place))
                    + " "
                    + bounds.get(place).text())
        .toList();
  }

  /** Such as "status: class rc, priority 3, bound 150 us, deadline 2 ms". */
  public String headline() {
    return facts.flow().name()
        + ": "
        + facts.service()
        + facts
            .latency()
            .map(
                bound ->
                    ", bound "
                        + bound.text()
                        + ", deadline "
                        + facts.deadline().orElseThrow().text())
            .orElse(", no bound");
  }

  /** The headline and the main parts of the bound, for a hover or a note. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    List<String> bounds = bounds();
    if (bounds.size() > 1) {
      int named = Math.min(MOST_DESTINATIONS, bounds.size());
      lines.add(
          "by destination: "
              + String.join(", ", bounds.subList(0, named))
              + (named < bounds.size() ? " and " + (bounds.size() - named) + " more" : ""));
    }
    legs.stream()
        .filter(leg -> leg.waitNanos() > 0)
        .max(Comparator.comparingLong(Leg::waitNanos))
        .ifPresent(
            leg ->
                lines.add(
                    "longest wait: up to "
                        + facts.problem().time(0, leg.waitNanos())
                        + " for "
                        + facts.problem().linkName(leg.link())));
    return lines;
  }
}

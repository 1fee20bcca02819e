package org.ttestudio.engine.devices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;

/**
 * The VLAN id of each route. The routes of one flow differ in it; flows have an address each, so
 * they may share one. A route takes the lowest id whose cables it leaves without a loop among the
 * switches, so whatever is flooded there dies out. A flow for which there is no such id must be
 * left out.
 */
public final class Vlans {
  /** Where switches put untagged frames, unless they are told otherwise. */
  private static final int DEFAULT_ID = 1;

  private static final int LAST_ID = 4094;

  private final Problem problem;
  private final VlanIds allowed;
  private final Map<Integer, List<List<Integer>>> routes;
  private final Map<Integer, List<Integer>> idsOfFlow = new HashMap<>();
  private final Map<Integer, Cables> cablesOfId = new TreeMap<>();

  /** By flow, a cable by which it would close a loop. */
  private final Map<Integer, Link> looping = new TreeMap<>();

  /** The kept flows that cannot keep their ids. */
  private final Set<Integer> renumbered = new TreeSet<>();

  /** Gives the flows their ids that the spec or an earlier configuration has settled. */
  private Vlans(
      Problem problem,
      VlanIds allowed,
      Map<Integer, List<List<Integer>>> routes,
      Map<Integer, List<Integer>> earlier) {
    this.problem = problem;
    this.allowed = allowed;
    this.routes = new TreeMap<>(routes);
    this.routes.keySet().stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(flow -> !allowed.fixed().containsKey(flow))
                .thenComparing(flow -> !earlier.containsKey(flow))
                .thenComparingInt(flow -> -problem.allFlows().get(flow).weight()))
        .forEachOrdered(flow -> settle(flow, earlier.getOrDefault(flow, List.of())));
  }

  private void settle(int flow, List<Integer> earlier) {
    Integer fixed = allowed.fixed().get(flow);
    List<Integer> ids = fixed != null ? List.of(fixed) : areInRange(earlier) ? earlier : List.of();
    if (ids.size() != routes(flow).size()) {
      return;
    }
    if (fixed != null || closing(flow, ids).isEmpty()) {
      give(flow, ids);
    } else {
      renumbered.add(flow);
    }
  }

  /** By flow, a cable by which it would close a loop in the only VLANs that it can have. */
  public Map<Integer, Link> looping() {
    return Collections.unmodifiableMap(looping);
  }

  /**
   * No flow has more routes than there are ids for it.
   *
   * @param kept by flow, the ids that its routes have on the running network
   */
  public static Vlans assign(
      Problem problem,
      VlanIds allowed,
      Map<Integer, List<List<Integer>>> routes,
      Map<Integer, List<Integer>> kept) {
    Vlans vlans = new Vlans(problem, allowed, routes, kept);
    // The last to choose may be left out. Long routes are the hardest to fit in.
    vlans.unsettled().stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(flow -> !kept.containsKey(flow))
                .thenComparing(flow -> flow >= problem.flows().size())
                .thenComparingInt(flow -> -problem.allFlows().get(flow).weight())
                .thenComparingInt(flow -> -vlans.longestRoute(flow)))
        .forEachOrdered(vlans::choose);
    return vlans;
  }

  /**
   * By flow, the ids that are certain before any configuration is made. Where the switches form a
   * loop, a free id depends on all other routes, which fitting them to the devices may yet change.
   */
  public static Map<Integer, List<Integer>> foreseen(
      Problem problem, VlanIds allowed, Schedule schedule, Map<Integer, List<Integer>> earlier) {
    Vlans vlans = new Vlans(problem, allowed, routesOf(schedule), earlier);
    if (new SpanningTree(problem).hasAllCables()) {
      vlans.unsettled().stream()
          .filter(flow -> vlans.routes(flow).size() <= vlans.range().count())
          .forEachOrdered(vlans::choose);
    }
    return vlans.byFlow();
  }

  /** By admitted flow. */
  public static Map<Integer, List<List<Integer>>> routesOf(Schedule schedule) {
    return Running.of(schedule).routes();
  }

  /** Whether so many ids are left over that no further route will lack one. */
  public boolean hasAmpleIds() {
    return allowed.areAmple(cablesOfId.size());
  }

  /** For each admitted flow, in the order of its plan's routes. */
  public Map<Integer, List<Integer>> byFlow() {
    return Collections.unmodifiableMap(new TreeMap<>(idsOfFlow));
  }

  public int id(int flow, int route) {
    return Objects.requireNonNull(idsOfFlow.get(flow)).get(route);
  }

  /** The VLAN of untagged frames: 1, unless a route had to take that. */
  public int ofOtherTraffic() {
    return IntStream.concat(
            IntStream.of(DEFAULT_ID), IntStream.iterate(LAST_ID, id -> id > 1, id -> id - 1))
        .filter(id -> !cablesOfId.containsKey(id))
        .findFirst()
        .orElseThrow();
  }

  /** Of kept flows: those that get other ids, and those that close a loop for want of any. */
  public List<Shortfall> warnings() {
    List<Shortfall> warnings = new ArrayList<>();
    looping.forEach(
        (flow, link) ->
            warnings.add(
                new Shortfall(
                    link.from(),
                    "kept flow "
                        + problem.allFlows().get(flow).name()
                        + " closes a loop in its VLAN by the cable to "
                        + problem.nodeName(link.to())
                        + ", where a stray frame may circle for ever; widen the range of 'vlans', or generate without --keep")));
    renumbered.stream()
        .filter(flow -> !looping.containsKey(flow))
        .forEach(
            flow ->
                warnings.add(
                    new Shortfall(
                        problem.allFlows().get(flow).source(),
                        "kept flow "
                            + problem.allFlows().get(flow).name()
                            + " gets another VLAN, since its own closes a loop; load all devices on its way together")));
    return warnings;
  }

  private List<Integer> unsettled() {
    return routes.keySet().stream().filter(flow -> !idsOfFlow.containsKey(flow)).toList();
  }

  private List<List<Integer>> routes(int flow) {
    return Objects.requireNonNull(routes.get(flow));
  }

  private int longestRoute(int flow) {
    return routes(flow).stream().mapToInt(route -> trunks(route).size()).max().orElse(0);
  }

  /** In the order of preference. */
  private IntStream range() {
    return IntStream.rangeClosed(allowed.first(), allowed.last());
  }

  private boolean areInRange(List<Integer> ids) {
    return ids.stream().allMatch(id -> id >= allowed.first() && id <= allowed.last());
  }

  private void choose(int flow) {
    List<Integer> ids = new ArrayList<>();
    for (List<Integer> route : routes(flow)) {
      List<Link> trunks = trunks(route);
      ids.add(
          unused(ids)
              .filter(id -> cables(id).closing(trunks).isEmpty())
              .findFirst()
              .orElseGet(() -> unused(ids).findFirst().orElseThrow()));
    }
    give(flow, ids);
  }

  private Optional<Link> closing(int flow, List<Integer> ids) {
    return IntStream.range(0, ids.size())
        .mapToObj(route -> cables(ids.get(route)).closing(trunks(routes(flow).get(route))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private IntStream unused(List<Integer> taken) {
    return range().filter(id -> !taken.contains(id));
  }

  private void give(int flow, List<Integer> ids) {
    idsOfFlow.put(flow, List.copyOf(ids));
    closing(flow, ids).ifPresent(link -> looping.put(flow, link));
    for (int route = 0; route < ids.size(); route++) {
      Cables cables = cablesOfId.computeIfAbsent(ids.get(route), unused -> new Cables());
      if (!looping.containsKey(flow)) {
        trunks(routes(flow).get(route)).forEach(cables::add);
      }
    }
  }

  private Cables cables(int id) {
    return cablesOfId.getOrDefault(id, new Cables());
  }

  private List<Link> trunks(List<Integer> route) {
    return route.stream()
        .map(problem.links()::get)
        .filter(link -> SpanningTree.isTrunk(problem, link))
        .toList();
  }

  /** The cables of one VLAN. A port is a member for both directions. */
  private static final class Cables {
    private final Set<Part> members = new HashSet<>();
    private final Forest forest = new Forest();

    /** The first of these by which they would close a loop. */
    Optional<Link> closing(List<Link> trunks) {
      Forest trial = new Forest();
      return trunks.stream()
          .filter(link -> !members.contains(Part.ofCable(link)))
          .filter(link -> !trial.join(forest.root(link.from()), forest.root(link.to())))
          .findFirst();
    }

    void add(Link link) {
      members.add(Part.ofCable(link));
      forest.join(link.from(), link.to());
    }
  }
}

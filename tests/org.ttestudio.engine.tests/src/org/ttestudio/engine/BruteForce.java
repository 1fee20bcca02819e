package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;

/** Decides which sets of flows fit by trying every path of every frame. For tiny problems only. */
public final class BruteForce {
  private final Problem problem;
  private final Scheme scheme;
  private final Tecg tecg;
  private final BitSet reserved = new BitSet();

  /** For each flow, release and frame, the sets of link slots that its paths hold. */
  private final List<List<List<List<BitSet>>>> choices = new ArrayList<>();

  private final Map<List<Integer>, Boolean> known = new HashMap<>();

  public BruteForce(Problem problem, Scheme scheme) {
    this.problem = problem;
    this.scheme = scheme;
    tecg = new Tecg(problem);
    problem
        .reservations()
        .forEach(each -> hold(reserved, each.link(), each.slot(), 1, each.cycle()));
    problem.flows().forEach(flow -> choices.add(releases(flow)));
  }

  public long optimum() {
    return IntStream.range(0, 1 << choices.size())
        .mapToObj(
            set ->
                IntStream.range(0, choices.size())
                    .filter(flow -> (set >> flow & 1) == 1)
                    .boxed()
                    .toList())
        .filter(this::fit)
        .mapToLong(
            flows -> flows.stream().mapToLong(flow -> problem.flows().get(flow).weight()).sum())
        .max()
        .orElseThrow();
  }

  boolean fit(List<Integer> flows) {
    List<Integer> sorted = flows.stream().sorted().toList();
    if (!known.containsKey(sorted)) {
      boolean partsFit =
          sorted.stream()
              .allMatch(out -> fit(sorted.stream().filter(flow -> !flow.equals(out)).toList()));
      known.put(sorted, partsFit && choose(sorted, List.of()));
    }
    return known.get(sorted);
  }

  /** Tries every release of each flow. */
  private boolean choose(List<Integer> flows, List<List<BitSet>> frames) {
    if (!place(
        frames.stream().sorted(Comparator.comparingInt(List::size)).toList(),
        0,
        reserved,
        new HashSet<>())) {
      return false;
    }
    return flows.isEmpty()
        || choices.get(flows.get(0)).stream()
            .anyMatch(
                own ->
                    choose(
                        flows.subList(1, flows.size()),
                        Stream.concat(frames.stream(), own.stream()).toList()));
  }

  private List<List<List<BitSet>>> releases(Flow flow) {
    boolean barred = flow.packetsPerPeriod() > 1 && (scheme == Scheme.FCS || flow.cyclic());
    return barred
        ? List.of()
        : IntStream.rangeClosed(flow.release(), flow.latestRelease())
            .mapToObj(first -> frames(flow, first))
            .toList();
  }

  private static boolean place(
      List<List<BitSet>> frames, int next, BitSet taken, Set<List<Object>> seen) {
    return next == frames.size()
        || (seen.add(List.of(next, taken))
            && frames.get(next).stream()
                .filter(path -> !path.intersects(taken))
                .anyMatch(
                    path -> {
                      BitSet more = (BitSet) taken.clone();
                      more.or(path);
                      return place(frames, next + 1, more, seen);
                    }));
  }

  private List<List<BitSet>> frames(Flow flow, int first) {
    int cycle = scheme == Scheme.FCS || flow.cyclic() ? flow.period() : problem.hypercycle();
    List<List<BitSet>> frames = new ArrayList<>();
    for (int packet = 0; packet < cycle * flow.packetsPerPeriod() / flow.period(); packet++) {
      int release =
          first
              + (int)
                  Math.ceil(
                      (double) (packet * flow.period() - flow.releaseLead())
                          / flow.packetsPerPeriod());
      Set<Tree> trees = new LinkedHashSet<>();
      new Walk(flow, release, cycle, trees)
          .grow(Map.of(flow.source(), new Step(-1, 0)), flow.source(), new BitSet());
      Set<BitSet> paths = new LinkedHashSet<>();
      combine(flow, List.copyOf(trees), List.of(), new BitSet(), paths);
      frames.addAll(
          Collections.nCopies(
              problem.fragments(flow), flow.isMulticast() ? minimal(paths) : List.copyOf(paths)));
    }
    return frames;
  }

  /**
   * The slots that a frame holds, and for each destination the avoidable parts on its way there.
   */
  private record Tree(BitSet held, Set<List<Object>> parts) {}

  /** Collects what a frame and its copies can hold together. */
  private static void combine(
      Flow flow, List<Tree> trees, List<Tree> chosen, BitSet held, Set<BitSet> found) {
    if (chosen.size() == flow.copies()) {
      found.add(held);
      return;
    }
    for (int index = 0; index < trees.size(); index++) {
      Tree tree = trees.get(index);
      if (!tree.held().intersects(held)
          && chosen.stream().allMatch(other -> Collections.disjoint(other.parts(), tree.parts()))) {
        BitSet more = (BitSet) held.clone();
        more.or(tree.held());
        combine(
            flow,
            trees.subList(index + 1, trees.size()),
            Stream.concat(chosen.stream(), Stream.of(tree)).toList(),
            more,
            found);
      }
    }
  }

  private boolean connects(int from, int to, Set<Integer> without, Set<Integer> seen) {
    return from == to
        || (seen.add(from)
            && problem.links().stream()
                .filter(
                    link ->
                        link.from() == from
                            && (link.to() == to || problem.nodes().get(link.to()).forwards()))
                .anyMatch(
                    link ->
                        !without.equals(Set.of(link.to()))
                            && !without.equals(Set.of(from, link.to()))
                            && connects(link.to(), to, without, seen)));
  }

  private static List<BitSet> minimal(Set<BitSet> trees) {
    List<BitSet> kept = new ArrayList<>();
    trees.stream()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .forEachOrdered(
            tree -> {
              if (kept.stream().noneMatch(smaller -> smaller.stream().allMatch(tree::get))) {
                kept.add(tree);
              }
            });
    return kept;
  }

  private void hold(BitSet slots, int link, int start, int hold, int cycle) {
    IntStream.range(0, problem.hypercycle())
        .filter(slot -> Math.floorMod(slot - start, cycle) < hold)
        .forEach(slot -> slots.set(link * problem.hypercycle() + slot));
  }

  private record Step(int link, int start) {}

  private final class Walk {
    private final Flow flow;
    private final int release;
    private final int cycle;
    private final Set<Tree> paths;

    Walk(Flow flow, int release, int cycle, Set<Tree> paths) {
      this.flow = flow;
      this.release = release;
      this.cycle = cycle;
      this.paths = paths;
    }

    /**
     * Adds one edge at a time. A tree with a needless branch is no harm, as the one without is
     * there too.
     */
    void grow(Map<Integer, Step> arrivals, int last, BitSet held) {
      if (arrivals.keySet().containsAll(flow.destinations())) {
        paths.add(new Tree(held, flow.copies() == 1 ? Set.of() : avoidableParts(arrivals)));
        return;
      }
      Timing timing = tecg.timing(flow);
      for (int index = 0; index < problem.links().size(); index++) {
        Link link = problem.links().get(index);
        boolean allowed =
            arrivals.containsKey(link.from())
                && !arrivals.containsKey(link.to())
                && timing.hold(index) <= cycle
                && (flow.isMulticast() || link.from() == last)
                && (link.from() == flow.source() || problem.nodes().get(link.from()).forwards())
                && (flow.route().isEmpty() || flow.route().contains(index));
        for (int start = allowed ? ready(arrivals.get(link.from()), link) : 0;
            allowed && start + timing.transit(index) <= flow.deadline();
            start++) {
          BitSet more = (BitSet) held.clone();
          hold(more, index, release + start, timing.hold(index), cycle);
          Map<Integer, Step> further = new HashMap<>(arrivals);
          further.put(link.to(), new Step(index, start));
          grow(further, link.to(), more);
        }
      }
    }

    private Set<List<Object>> avoidableParts(Map<Integer, Step> arrivals) {
      Set<List<Object>> parts = new HashSet<>();
      for (int destination : flow.destinations()) {
        for (int at = destination;
            at != flow.source();
            at = problem.links().get(arrivals.get(at).link()).from()) {
          for (Set<Integer> part :
              List.of(
                  Set.of(at), Set.of(at, problem.links().get(arrivals.get(at).link()).from()))) {
            if (connects(flow.source(), destination, part, new HashSet<>())) {
              parts.add(List.of(destination, part));
            }
          }
        }
      }
      return parts;
    }

    /** Worked out here, so that a mistake in the engine's turns shows. */
    private int ready(Step step, Link next) {
      if (step.link() < 0) {
        return 0;
      }
      Link before = problem.links().get(step.link());
      int whole = tecg.timing(flow).transit(step.link());
      int header = problem.nodes().get(before.to()).cutThroughBytes();
      double picos =
          8e12 * header / before.bitsPerSecond()
              + before.latencyPicos()
              + problem.marginPicos()
              + problem.precisionPicos();
      return step.start()
          + (header > 0 && before.bitsPerSecond() == next.bitsPerSecond()
              ? Math.min(whole, (int) Math.ceil(picos / 1000 / problem.slotNanos()))
              : whole);
    }
  }
}

package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Gives every frame a priority, flow by flow. A frame that finds no queue is re-timed or re-routed.
 * If that fails too, the assignment starts again with that flow first, and later also moves its
 * neighbours.
 */
public final class QueueAssignment {
  private static final int MOST_ROUNDS = 200;
  private static final long MOST_STEPS = 60_000_000;

  private static final int PLAIN_ROUNDS = 2;
  private static final int MOST_SHAKEN = 20;
  private static final int SHAKES = 30;
  private static final int NEIGHBOURS = 4;

  private final SplittableRandom random = new SplittableRandom(0);
  private final Tecg tecg;
  private final Scheme scheme;
  private final Kept kept;
  private final Map<Integer, Shortfall> shortfalls = new TreeMap<>();
  private QueueBoard board;
  private Retiming retiming;

  public QueueAssignment(Tecg tecg, Scheme scheme, Snapshot schedule, Kept kept, Watch watch) {
    this.kept = kept;
    this.tecg = tecg;
    this.scheme = scheme;
    // A frame that comes often meets the most others.
    int[] order =
        FlowOrder.sorted(
            schedule.flows(), Comparator.comparingInt(flow -> schedule.paths(flow).cycle()));
    Snapshot start = schedule;
    long steps = 0;
    int round = 0;
    do {
      watch.progress("assigning queues", (double) steps / MOST_STEPS);
      board = new QueueBoard(tecg, start);
      retiming = new Retiming(board);
      shortfalls.clear();
      order =
          FlowOrder.sorted(
              order,
              Comparator.comparing(
                  flow -> kept.priorities().containsKey(flow) ? 0 : isKept(flow) ? 1 : 2));
      Set<Integer> failed =
          Arrays.stream(order).filter(flow -> !assign(flow)).boxed().collect(Collectors.toSet());
      order = FlowOrder.sorted(order, Comparator.comparing(flow -> !failed.contains(flow)));
      if (round >= PLAIN_ROUNDS) {
        Arrays.stream(order)
            .filter(flow -> failed.contains(flow) && !isKept(flow))
            .limit(MOST_SHAKEN)
            .forEach(this::shake);
      }
      start = Snapshot.of(board.allocation());
      steps += board.steps() + 20 * board.allocation().steps();
    } while (!shortfalls.isEmpty()
        && ++round < MOST_ROUNDS
        && steps < MOST_STEPS
        && !watch.isCancelled());
  }

  public QueueBoard board() {
    return board;
  }

  public List<Shortfall> shortfalls() {
    return List.copyOf(shortfalls.values());
  }

  /** The packets of a cyclic flow can take turns in priority while they keep their slots. */
  private boolean assign(int flow) {
    FramePaths given = board.remove(flow).paths();
    int hypercycle = tecg.problem().hypercycle();
    boolean mayDiffer = tecg.cycle(flow, scheme) == hypercycle;
    FramePaths own = mayDiffer ? given : given.withCycle(given.flow().period());
    if (restore(flow, given)
        || attempt(flow, own, own.cycle(), false)
        || (!isKept(flow) && attempt(flow, own, own.cycle(), true))
        || (own.cycle() != hypercycle
            && attempt(flow, own, hypercycle, mayDiffer && !isKept(flow)))) {
      return true;
    }
    board.enter(flow, given);
    blame(flow, given);
    return false;
  }

  private boolean isKept(int flow) {
    return kept.flows().contains(flow);
  }

  /** Gives a flow its earlier priorities, if they still fit. */
  private boolean restore(int flow, FramePaths given) {
    List<Integer> earlier = kept.priorities().getOrDefault(flow, List.of());
    if (earlier.isEmpty()
        || earlier.size() % FlowPlans.shortestPattern(given) != 0
        || tecg.problem().frames(given.flow()) % earlier.size() != 0) {
      return false;
    }
    FramePaths paths =
        given.withCycle(earlier.size() / given.framesPerPeriod() * given.flow().period());
    board.enter(flow, paths);
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < paths.frames(); frame++) {
      paths.read(frame, path);
      if (!board.tryEnqueue(flow, frame, path, earlier.get(frame))) {
        board.remove(flow);
        return false;
      }
    }
    return true;
  }

  private boolean attempt(int flow, FramePaths given, int cycle, boolean mayMove) {
    FramePaths paths = given.withCycle(cycle);
    board.enter(flow, paths);
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < paths.frames(); frame++) {
      paths.read(frame, path);
      if (!board.tryEnqueue(flow, frame, path) && !(mayMove && move(flow, frame, path))) {
        board.remove(flow);
        return false;
      }
    }
    return true;
  }

  private boolean move(int flow, int frame, SchedulePath path) {
    board.allocation().lift(flow, frame);
    return retiming.place(flow, frame, path.route().stream().mapToInt(Integer::intValue).toArray());
  }

  /** Places the flow anew together with a few flows on its links, whose slots it may need. */
  private void shake(int flow) {
    for (int attempt = 0; attempt < SHAKES; attempt++) {
      BitSet links = new BitSet();
      Arrays.stream(retiming.anyRoute(flow)).forEach(links::set);
      int[] group =
          IntStream.concat(
                  IntStream.of(flow),
                  Arrays.stream(
                      FlowOrder.sample(
                          board.allocation().usersOf(links),
                          1 + random.nextInt(NEIGHBOURS),
                          random)))
              .filter(member -> !isKept(member))
              .distinct()
              .toArray();
      Map<Integer, QueueBoard.Saved> saved = new LinkedHashMap<>();
      Arrays.stream(group).forEach(member -> saved.put(member, board.remove(member)));
      if (Arrays.stream(group).allMatch(this::placeAnew)) {
        return;
      }
      Arrays.stream(group).filter(board.allocation()::isAdmitted).forEach(board::remove);
      saved.forEach(board::restore);
    }
  }

  private boolean placeAnew(int flow) {
    return IntStream.of(tecg.flow(flow).period(), tecg.cycle(flow, scheme))
        .distinct()
        .anyMatch(
            cycle -> {
              FramePaths paths = retiming.anyRelease(flow, cycle);
              board.enter(flow, paths);
              int[] route = retiming.anyRoute(flow);
              boolean placed =
                  IntStream.range(0, paths.frames())
                      .allMatch(frame -> retiming.place(flow, frame, route));
              if (!placed) {
                board.remove(flow);
              }
              return placed;
            });
  }

  /**
   * Reports the device with the fewest queues on the flow's way; among those, the one after the
   * source.
   */
  private void blame(int flow, FramePaths paths) {
    int link =
        IntStream.range(0, paths.hops(0))
            .boxed()
            .min(
                Comparator.<Integer>comparingInt(hop -> board.limits(paths.link(0, hop)).queues())
                    .thenComparing(hop -> hop == 0))
            .map(hop -> paths.link(0, hop))
            .orElseThrow();
    int queues = board.limits(link).queues();
    shortfalls.putIfAbsent(
        link,
        new Shortfall(
            tecg.topology().tail(link),
            "flow "
                + tecg.flow(flow).name()
                + " finds no queue to itself on "
                + tecg.problem().linkName(link)
                + ": it needs more than the "
                + queues
                + " queues that the device has; use a shorter slot, or lighten the link"));
  }
}

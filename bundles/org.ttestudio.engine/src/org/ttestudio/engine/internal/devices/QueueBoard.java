package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;

/**
 * Who is in which queue when. A gate opens a queue and does not pick a frame, so a train of frames
 * has its queue to itself from the moment it may arrive until its last window ends. Then it is at
 * the head whatever order frames arrive in, and the window of a lost frame stays empty.
 */
final class QueueBoard {
  /** It is for clock synchronisation and network control, as long as the flows can do without. */
  static final int CONTROL = DeviceLimits.PRIORITIES - 1;

  /** What a frame may do to find a queue, from the most careful to the least. */
  enum Leave {
    /**
     * Prefers queues that are unused for a while before and after, which forgives small errors of
     * timing.
     */
    ROOMY,
    TIGHT,
    /** May also take priority 7. */
    CONTROL,
    /**
     * May also share a window with the frame before it at its source, and so be handed over at the
     * last instant only.
     */
    ABUTTING,
    /** May also spoil a fold. */
    UNFOLDED,
    /** For trials: as if all devices had 8 queues. */
    ALL_QUEUES
  }

  /** A flow's paths, and for each frame its hops, to put back later. */
  record Saved(FramePaths paths, List<List<Hop>> frames) {}

  private final Setting setting;
  private final Tecg tecg;
  private final Allocation allocation;
  private final Map<Integer, Fold> folds = new HashMap<>();

  /** By priority: the slots in which each link's queue is in use. */
  private final Occupancy[] queues = new Occupancy[DeviceLimits.PRIORITIES];

  private final Map<Integer, List<List<Hop>>> hopsByFlow = new HashMap<>();
  private final List<Map<Integer, List<Hop>>> hopsByLink = new ArrayList<>();
  private Leave leave = Leave.ROOMY;
  private int skipped;
  private long steps;

  /**
   * Takes its own copy of the schedule, and the cycle of each port that is to be folded. No frame
   * has a queue yet.
   */
  QueueBoard(Setting setting, Snapshot schedule, Map<Integer, Integer> cycles) {
    this.setting = setting;
    tecg = setting.tecg();
    allocation = new Allocation(tecg);
    Arrays.stream(schedule.flows())
        .forEach(flow -> enter(flow, schedule.paths(flow).withCycle(schedule.paths(flow).cycle())));
    Arrays.setAll(
        queues, unused -> new Occupancy(tecg.topology().links(), tecg.problem().hypercycle()));
    IntStream.range(0, tecg.topology().links()).forEach(unused -> hopsByLink.add(new TreeMap<>()));
    cycles.forEach(
        (link, cycle) -> folds.put(link, new Fold(cycle, setting.port(link).reservations())));
  }

  Setting setting() {
    return setting;
  }

  Allocation allocation() {
    return allocation;
  }

  long steps() {
    return steps + allocation.steps();
  }

  void spend(long count) {
    steps += count;
  }

  Leave leave() {
    return leave;
  }

  void allow(Leave other) {
    leave = other;
  }

  /**
   * From now on, so many of the highest priorities are tried last. A gap can be closed only between
   * different queues.
   */
  void skip(int priorities) {
    skipped = priorities;
  }

  private boolean allows(Leave other) {
    return leave.compareTo(other) >= 0;
  }

  /** Empty where the port is not folded, or that does not count now. */
  Optional<Fold> fold(int link) {
    return allows(Leave.UNFOLDED) ? Optional.empty() : Optional.ofNullable(folds.get(link));
  }

  /** By flow, then by frame. */
  List<Hop> hopsOn(int link) {
    List<Hop> hops = new ArrayList<>();
    hopsByLink.get(link).values().forEach(hops::addAll);
    return hops;
  }

  Set<Integer> flowsOn(int link) {
    return hopsByLink.get(link).keySet();
  }

  Stream<Hop> hopsOf(int flow) {
    return frames(flow).stream().flatMap(List::stream);
  }

  private List<List<Hop>> frames(int flow) {
    return hopsByFlow.getOrDefault(flow, List.of());
  }

  /** Of each frame in the flow's cycle. */
  List<Integer> priorities(int flow) {
    return frames(flow).stream().map(hops -> hops.get(0).priority()).toList();
  }

  /** Takes a flow off its links and out of its queues. */
  Saved remove(int flow) {
    Saved saved = new Saved(allocation.withdraw(flow), frames(flow));
    hopsOf(flow).forEach(hop -> mark(hop, false));
    hopsByFlow.remove(flow);
    return saved;
  }

  /** The reverse of {@link #remove}. */
  void restore(int flow, Saved saved) {
    allocation.admit(flow, saved.paths());
    hopsByFlow.put(flow, saved.frames());
    hopsOf(flow).forEach(hop -> mark(hop, true));
  }

  /** Admits a flow whose frames have no queues yet. They get them in their order. */
  void enter(int flow, FramePaths paths) {
    allocation.admit(flow, paths);
    hopsByFlow.put(flow, new ArrayList<>());
  }

  /**
   * Lets the flow's next frame join the train before it, or else gives it the highest priority that
   * is free all along the path.
   */
  boolean tryEnqueue(int flow, SchedulePath path) {
    int fixed = tecg.flow(flow).priority();
    if (fixed > 0) {
      return tryEnqueue(flow, path, fixed);
    }
    Optional<List<Hop>> train = train(flow, path);
    if (train.isPresent() && tryEnqueue(flow, path, train.get().get(0).priority(), train, false)) {
      return true;
    }
    for (boolean roomy = leave == Leave.ROOMY; ; roomy = false) {
      for (int tried = 0; tried < CONTROL - 1; tried++) {
        int priority = CONTROL - 1 - (skipped + tried) % (CONTROL - 1);
        if (tryEnqueue(flow, path, priority, Optional.empty(), roomy)) {
          return true;
        }
      }
      if (!roomy) {
        return allows(Leave.CONTROL) && tryEnqueue(flow, path, CONTROL, Optional.empty(), false);
      }
    }
  }

  boolean tryEnqueue(int flow, SchedulePath path, int priority) {
    Optional<List<Hop>> train =
        train(flow, path).filter(hops -> hops.get(0).priority() == priority);
    return (train.isPresent() && tryEnqueue(flow, path, priority, train, false))
        || tryEnqueue(flow, path, priority, Optional.empty(), false);
  }

  private Optional<List<Hop>> train(int flow, SchedulePath path) {
    return Trains.toJoin(setting, allocation.paths(flow), frames(flow), path);
  }

  private boolean tryEnqueue(
      int flow, SchedulePath path, int priority, Optional<List<Hop>> train, boolean roomy) {
    FramePaths paths = allocation.paths(flow);
    int frame = frames(flow).size();
    long release = paths.firstRelease(frame);
    long[] waitsFrom = new long[path.hops()];
    for (int hop = 0; hop < path.hops(); hop++) {
      int link = path.link(hop);
      // With one scheduled queue, frames that touch could not be handed over ahead of time.
      int lead = allows(Leave.ABUTTING) || setting.port(link).limits().queues() == 2 ? 0 : 1;
      waitsFrom[hop] =
          train.isPresent() ? train.get().get(hop).end() : release + entry(tecg, path, hop, lead);
      if (!isFree(paths, link, priority, waitsFrom[hop], release + path.start(hop), roomy)) {
        return false;
      }
    }
    List<Hop> hops = new ArrayList<>();
    for (int hop = 0; hop < path.hops(); hop++) {
      int link = path.link(hop);
      int feeder = tecg.topology().feeder(path, hop);
      hops.add(
          new Hop(
              flow,
              frame,
              paths.cycle(),
              priority,
              link,
              train.isPresent() ? train.get().get(hop).leader() : frame,
              train.isPresent() ? train.get().get(hop).entry() : waitsFrom[hop],
              waitsFrom[hop],
              release + path.start(hop),
              paths.timing().hold(link),
              paths.timing().transit(link),
              feeder < 0 ? Optional.empty() : Optional.of(hops.get(feeder))));
      mark(hops.get(hop), true);
    }
    frames(flow).add(hops);
    return true;
  }

  /**
   * When a frame may be in the queue of a hop, after its release. A switch lets it in from the
   * start of the neighbour's window on; a source hands it over so many slots ahead.
   */
  static long entry(Tecg tecg, SchedulePath path, int hop, int lead) {
    int feeder = tecg.topology().feeder(path, hop);
    Problem problem = tecg.problem();
    return feeder < 0
        ? (long) path.start(hop) - lead
        : path.start(feeder) + Math.floorDiv(-problem.precisionPicos(), 1000 * problem.slotNanos());
  }

  /** By priority, the flows that are in the queues which this frame would need. */
  Map<Integer, Set<Integer>> inTheWay(FramePaths paths, int frame) {
    Map<Integer, Set<Integer>> flows = new TreeMap<>();
    SchedulePath path = new SchedulePath();
    paths.read(frame, path);
    for (int hop = 0; hop < path.hops(); hop++) {
      long from = paths.release(frame) + entry(tecg, path, hop, 1);
      long stay =
          paths.release(frame) + path.start(hop) + paths.timing().hold(path.link(hop)) - from;
      for (Hop other : hopsOn(path.link(hop))) {
        long common = Periods.gcd(paths.cycle(), other.cycle());
        if (Math.floorMod(other.waitsFrom() - from, common) < stay
            || Math.floorMod(from - other.waitsFrom(), common) < other.end() - other.waitsFrom()) {
          flows.computeIfAbsent(other.priority(), unused -> new TreeSet<>()).add(other.flow());
        }
        steps++;
      }
    }
    return flows;
  }

  private boolean isFree(
      FramePaths paths, int link, int priority, long from, long start, boolean roomy) {
    int hold = paths.timing().hold(link);
    int cycle = paths.cycle();
    long stay = start + hold - from;
    int room = roomy ? paths.timing().transit(link) : 0;
    steps += 2;
    return (priority >= setting.port(link).limits().lowestPriority() || allows(Leave.ALL_QUEUES))
        && stay <= cycle
        && queues[priority]
                .foldedBy(cycle)
                .row(link)
                .countTaken(
                    Math.floorMod(from - room, cycle), (int) Math.min(cycle, stay + 2L * room))
            == 0
        && fold(link)
            .map(fold -> fold.allows(priority, cycle, start, (int) (start - from), hold))
            .orElse(true);
  }

  private void mark(Hop hop, boolean take) {
    int first = Math.floorMod(hop.waitsFrom(), hop.cycle());
    int stay = (int) (hop.end() - hop.waitsFrom());
    steps += 10;
    Optional.ofNullable(folds.get(hop.link())).ifPresent(fold -> fold.count(hop, take ? 1 : -1));
    if (take) {
      queues[hop.priority()].take(hop.link(), first, stay, hop.cycle());
      hopsByLink.get(hop.link()).computeIfAbsent(hop.flow(), unused -> new ArrayList<>()).add(hop);
    } else {
      queues[hop.priority()].free(hop.link(), first, stay, hop.cycle());
      hopsByLink.get(hop.link()).remove(hop.flow());
    }
  }
}

package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;

/**
 * Finds when an unbroken train can take one route with one priority. Each hop starts as early as it
 * can. If the train could not wait for that in its queue, the hop before is put off instead, and in
 * the end the source: so trains arrive in turn. Starts only ever grow, which makes the first
 * timetable that is found the earliest.
 */
final class Itinerary {
  /** As a priority: whoever is in the queues. */
  static final int NO_QUEUE = 0;

  private static final int TIGHTENINGS = 5;

  /** When a train starts on each link of the route, in slots from time 0. */
  final class Timetable {
    final int priority;
    final int frames;
    final long departure;
    final long arrival;
    private final long[] starts;

    private Timetable(int priority, int frames, long[] starts) {
      this.priority = priority;
      this.frames = frames;
      this.starts = starts;
      long first = Long.MAX_VALUE;
      long last = 0;
      for (int hop = 0; hop < route.length; hop++) {
        first = Math.min(first, starts[hop]);
        last = Math.max(last, starts[hop] + rest(frames, hop));
      }
      departure = first;
      arrival = last;
    }

    Itinerary itinerary() {
      return Itinerary.this;
    }

    /** The schedule-path of one of its frames. */
    void write(int member, long release, SchedulePath path) {
      path.resize(route.length);
      for (int hop = 0; hop < route.length; hop++) {
        path.set(
            hop,
            route[hop],
            (int) (starts[hop] + (long) member * timing.hold(route[hop]) - release));
      }
    }
  }

  /**
   * The time that a train has.
   *
   * @param latestRelease its packet is released when it departs, or at this time if that is sooner
   * @param due it must also have arrived by then
   */
  record Bounds(long from, long lastDeparture, long latestRelease, long due) {
    static Bounds of(long from, long latestRelease) {
      return new Bounds(from, Fold.NEVER, latestRelease, Fold.NEVER);
    }
  }

  private final Board board;
  private final Setting setting;
  private final Trains trains;
  private final Flow flow;
  private final Timing timing;
  private final int cycle;
  private final int[] route;
  private final int[] feeders;

  /** For each hop, the slots after which a train meets the same gates again. */
  private final int[] repeats;

  Itinerary(Board board, Corridor corridor, int cycle, List<Integer> links) {
    this.board = board;
    this.cycle = cycle;
    setting = board.setting();
    trains = new Trains(setting);
    flow = corridor.flow();
    timing = corridor.timing();
    route = links.stream().mapToInt(Integer::intValue).toArray();
    SchedulePath path = new SchedulePath();
    path.resize(route.length);
    feeders = new int[route.length];
    repeats = new int[route.length];
    for (int hop = 0; hop < route.length; hop++) {
      path.set(hop, route[hop], 0);
      feeders[hop] = setting.tecg().topology().feeder(path, hop);
      repeats[hop] = board.fold(route[hop]).map(fold -> fold.common(cycle)).orElse(cycle);
    }
    board.spend(10 + 2L * route.length);
  }

  /** The cycles below the train's own in which its windows would repeat, the shortest first. */
  List<Integer> paces() {
    return Arrays.stream(repeats).filter(each -> each < cycle).distinct().sorted().boxed().toList();
  }

  /** Whether a frame stays in some queue for longer than its cycle, and so meets the next. */
  boolean outlastsCycle() {
    return IntStream.range(0, route.length)
        .anyMatch(hop -> leastWait(1, hop) + timing.hold(route[hop]) > cycle);
  }

  /** The earliest timetable for a train of so many frames. */
  Optional<Timetable> find(int priority, int frames, Bounds bounds) {
    long[] least = new long[route.length];
    Arrays.setAll(least, hop -> leastWait(frames, hop));
    board.spend(5 + 2L * route.length);
    if (!IntStream.range(0, route.length)
        .allMatch(hop -> canEverTake(priority, frames, hop, least[hop]))) {
      return Optional.empty();
    }
    long[] starts = new long[route.length];
    Arrays.fill(starts, bounds.from());
    long lastDeparture = Math.min(bounds.lastDeparture(), bounds.from() + cycle - 1);
    long due = Math.min(bounds.due(), bounds.latestRelease() + flow.deadline());
    for (int hop = 0; ; ) {
      if (hop == route.length) {
        Timetable found = new Timetable(priority, frames, starts);
        if (found.arrival - found.departure <= flow.deadline()) {
          return Optional.of(found);
        }
        Arrays.setAll(starts, each -> Math.max(starts[each], found.arrival - flow.deadline()));
        hop = 0;
      }
      int feeder = feeders[hop];
      long ready =
          feeder < 0
              ? starts[hop]
              : Math.max(starts[hop], starts[feeder] - setting.skew() + least[hop]);
      long latest =
          Math.min(due - rest(frames, hop), feeder < 0 ? lastDeparture : ready + cycle - 1);
      starts[hop] = firstWindow(priority, frames, hop, ready, latest);
      if (starts[hop] > latest) {
        return Optional.empty();
      }
      long entry = feeder < 0 ? starts[hop] - least[hop] : starts[feeder] - setting.skew();
      long delay =
          priority == NO_QUEUE
              ? 0
              : lastBlocked(priority, frames, hop, entry, starts[hop]) + 1 - entry;
      if (delay > 0) {
        hop = feeder < 0 ? hop : feeder;
        starts[hop] += delay;
      } else {
        hop++;
      }
    }
  }

  /**
   * The same arrival with a later departure, so that the train waits at its source and not in a
   * queue.
   */
  Timetable tightened(Timetable loose, long latestRelease) {
    long[] soonest = new long[route.length];
    Arrays.setAll(
        soonest,
        hop ->
            feeders[hop] < 0
                ? 0
                : soonest[feeders[hop]] + leastWait(loose.frames, hop) - setting.skew());
    long last = loose.arrival - new Timetable(loose.priority, loose.frames, soonest).arrival;
    Timetable best = loose;
    long from = last;
    for (int tried = 0; tried < TIGHTENINGS && from > best.departure; tried++) {
      Optional<Timetable> later =
          find(loose.priority, loose.frames, new Bounds(from, last, latestRelease, loose.arrival));
      best = later.orElse(best);
      last = later.isPresent() ? last : from - 1;
      from = (best.departure + last + 1) / 2;
    }
    return best;
  }

  /** The longest train, up to so many frames, that can depart with this one. */
  Timetable lengthened(Timetable shorter, int most, long latestRelease) {
    Bounds bounds = new Bounds(shorter.departure, shorter.departure, latestRelease, Fold.NEVER);
    Timetable best = shorter;
    for (int limit = most; best.frames < limit; ) {
      int frames = (int) ((best.frames + 1L + limit) / 2);
      Optional<Timetable> longer = find(shorter.priority, frames, bounds);
      best = longer.orElse(best);
      limit = longer.isPresent() ? limit : frames - 1;
    }
    return best;
  }

  /** From the train's entry into the hop's queue to its earliest start. */
  private long leastWait(int frames, int hop) {
    if (feeders[hop] < 0) {
      return board.allows(Leave.ABUTTING) ? 0 : setting.port(route[hop]).lead();
    }
    return setting.skew() + trains.lag(flow, timing, frames, route[feeders[hop]], route[hop]);
  }

  private long length(int frames, int hop) {
    return (long) frames * timing.hold(route[hop]);
  }

  /** From the train's start on the hop until all of it is at the next node. */
  private long rest(int frames, int hop) {
    return length(frames - 1, hop) + timing.transit(route[hop]);
  }

  private boolean canEverTake(int priority, int frames, int hop, long wait) {
    if (priority == NO_QUEUE) {
      return length(frames, hop) <= cycle;
    }
    return board.hasQueue(route[hop], priority)
        && wait + length(frames, hop) <= repeats[hop]
        && bytes(frames, hop, 0, wait) <= setting.port(route[hop]).limits().bufferBytes();
  }

  /** Of a buffer that counts. */
  private long bytes(int frames, int hop, long entry, long start) {
    if (feeders[hop] < 0
        || !setting.port(route[hop]).hasLimitedBuffer()
        || board.waives(Limit.BUFFER)) {
      return 0;
    }
    List<Span> window = List.of(new Span(start, start + length(frames, hop)));
    return (long) Trains.bytes(setting.problem(), flow)
        * trains.mostWaiting(flow, frames, route[feeders[hop]], route[hop], entry, window);
  }

  /**
   * The first start at which the link is free and the port allows the window; one after the latest
   * if there is none.
   */
  private long firstWindow(int priority, int frames, int hop, long ready, long latest) {
    int link = route[hop];
    int length = (int) length(frames, hop);
    SlotRow row = board.allocation().occupancy().foldedBy(cycle).row(link);
    long start = ready;
    while (start <= latest) {
      int wait =
          row.waitForFreeRun(
              Math.floorMod(start, cycle), (int) Math.min(cycle, latest - start), length);
      board.spend(
          3 + (length + (wait == SlotRow.NONE ? Math.min(cycle, latest - start) : wait)) / 128);
      if (wait == SlotRow.NONE) {
        return latest + 1;
      }
      start += wait;
      long untilEdge = (long) repeats[hop] - Math.floorMod(start, repeats[hop]);
      long next =
          setting.port(link).commonBase() && length > untilEdge && !board.waives(Limit.GATES)
              ? start + untilEdge
              : board.nextOnPort(link, priority, cycle, start, length);
      if (next == start) {
        break;
      }
      start = next;
    }
    return start;
  }

  /**
   * The last slot by which the train must not have entered the hop's queue yet; one before its
   * entry if there is none.
   */
  private long lastBlocked(int priority, int frames, int hop, long entry, long start) {
    int link = route[hop];
    long end = start + length(frames, hop);
    if (end - entry > repeats[hop]) {
      return end - repeats[hop] - 1;
    }
    long last = board.lastInQueue(link, priority, cycle, entry, end);
    Optional<Fold> fold = board.fold(link);
    last =
        fold.isEmpty() ? last : Math.max(last, fold.get().lastOpen(priority, cycle, entry, start));
    long bytes = bytes(frames, hop, entry, start);
    if (last >= entry || bytes == 0) {
      return last;
    }
    // A shorter wait takes fewer bytes.
    return bytes > setting.port(link).limits().bufferBytes()
        ? entry + timing.hold(route[feeders[hop]]) - 1
        : board.lastOverflow(link, cycle, bytes, entry, end);
  }
}

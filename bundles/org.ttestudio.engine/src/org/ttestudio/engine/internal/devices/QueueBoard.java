package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;

/**
 * Who is in which queue when. A gate opens a queue and does not pick a frame, so a frame has its
 * queue to itself from the moment it may arrive until its window ends. Then it is at the head
 * whatever order frames arrive in, and the window of a lost frame stays empty.
 */
public final class QueueBoard {
  private static final int NONE = 0;

  private final Tecg tecg;
  private final Allocation allocation;

  /** By priority: the slots in which each link's queue is in use. */
  private final Occupancy[] queues = new Occupancy[DeviceLimits.PRIORITIES];

  private final byte[][] priorities;
  private final List<Map<Integer, List<Hop>>> hopsByLink = new ArrayList<>();
  private long steps;

  /** Takes its own copy of the schedule. No frame has a queue yet. */
  QueueBoard(Tecg tecg, Snapshot schedule) {
    this.tecg = tecg;
    allocation =
        Snapshot.of(
                tecg.flows(),
                schedule::isAdmitted,
                flow -> schedule.paths(flow).withCycle(schedule.paths(flow).cycle()))
            .allocate(tecg);
    Arrays.setAll(
        queues, unused -> new Occupancy(tecg.topology().links(), tecg.problem().hypercycle()));
    priorities = new byte[tecg.flows()][0];
    IntStream.range(0, tecg.topology().links()).forEach(unused -> hopsByLink.add(new TreeMap<>()));
  }

  public Tecg tecg() {
    return tecg;
  }

  public Allocation allocation() {
    return allocation;
  }

  long steps() {
    return steps;
  }

  DeviceLimits limits(int link) {
    return tecg.problem().nodes().get(tecg.topology().tail(link)).limits();
  }

  public List<Hop> hopsOn(int link) {
    return hopsByLink.get(link).values().stream().flatMap(List::stream).toList();
  }

  /** A flow's paths and priorities, to put back later. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Saved(FramePaths paths, byte[] priorities) {}

  /** Takes a flow off its links and out of its queues. */
  Saved remove(int flow) {
    FramePaths paths = allocation.withdraw(flow);
    Saved saved = new Saved(paths, priorities[flow]);
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < saved.priorities().length; frame++) {
      if (saved.priorities()[frame] != NONE) {
        paths.read(frame, path);
        mark(flow, paths, frame, path, saved.priorities()[frame], false);
      }
    }
    priorities[flow] = new byte[0];
    return saved;
  }

  void restore(int flow, Saved saved) {
    enter(flow, saved.paths());
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < saved.priorities().length; frame++) {
      if (saved.priorities()[frame] != NONE) {
        saved.paths().read(frame, path);
        enqueue(flow, frame, path, saved.priorities()[frame]);
      }
    }
  }

  /** Admits a flow whose frames have no queues yet. */
  void enter(int flow, FramePaths paths) {
    allocation.admit(flow, paths);
    priorities[flow] = new byte[paths.frames()];
  }

  /**
   * Gives the frame the highest priority whose queues are free all along the path, if there is one.
   */
  boolean tryEnqueue(int flow, int frame, SchedulePath path) {
    for (int priority = DeviceLimits.PRIORITIES - 1; priority > NONE; priority--) {
      if (tryEnqueue(flow, frame, path, priority)) {
        return true;
      }
    }
    return false;
  }

  boolean tryEnqueue(int flow, int frame, SchedulePath path, int priority) {
    boolean free = isFree(allocation.paths(flow), frame, path, priority);
    if (free) {
      enqueue(flow, frame, path, priority);
    }
    return free;
  }

  /** Of each frame in the flow's cycle. */
  public List<Integer> priorities(int flow) {
    return IntStream.range(0, priorities[flow].length)
        .mapToObj(frame -> (int) priorities[flow][frame])
        .toList();
  }

  /** Whether the frame can have this priority's queue on every hop. */
  private boolean isFree(FramePaths paths, int frame, SchedulePath path, int priority) {
    for (int hop = 0; hop < path.hops(); hop++) {
      int link = path.link(hop);
      int stay = stay(paths, path, hop);
      steps++;
      if (priority < limits(link).lowestPriority()
          || stay > paths.cycle()
          || queues[priority]
                  .foldedBy(paths.cycle())
                  .row(link)
                  .countTaken(arrival(paths, frame, path, hop), stay)
              > 0) {
        return false;
      }
    }
    return true;
  }

  private void enqueue(int flow, int frame, SchedulePath path, int priority) {
    priorities[flow][frame] = (byte) priority;
    mark(flow, allocation.paths(flow), frame, path, priority, true);
  }

  private void mark(
      int flow, FramePaths paths, int frame, SchedulePath path, int priority, boolean take) {
    long release = paths.firstRelease(frame);
    List<Hop> hops = new ArrayList<>();
    for (int hop = 0; hop < path.hops(); hop++) {
      int link = path.link(hop);
      if (take) {
        queues[priority].take(
            link, arrival(paths, frame, path, hop), stay(paths, path, hop), paths.cycle());
        int feeder = tecg.topology().feeder(path, hop);
        hops.add(
            new Hop(
                flow,
                frame,
                paths.cycle(),
                priority,
                link,
                release + path.start(hop),
                paths.timing().hold(link),
                paths.timing().transit(link),
                feeder < 0 ? Optional.empty() : Optional.of(hops.get(feeder))));
        hopsByLink.get(link).computeIfAbsent(flow, unused -> new ArrayList<>()).add(hops.get(hop));
      } else {
        queues[priority].free(
            link, arrival(paths, frame, path, hop), stay(paths, path, hop), paths.cycle());
        hopsByLink.get(link).remove(flow);
      }
    }
  }

  /** A source queues a frame only when it is due. */
  private int entry(FramePaths paths, SchedulePath path, int hop) {
    int feeder = tecg.topology().feeder(path, hop);
    return feeder < 0
        ? path.start(hop)
        : path.start(feeder) + paths.timing().earliestArrival(path.link(feeder));
  }

  private int arrival(FramePaths paths, int frame, SchedulePath path, int hop) {
    return (paths.release(frame) + entry(paths, path, hop)) % paths.cycle();
  }

  private int stay(FramePaths paths, SchedulePath path, int hop) {
    return path.start(hop) + paths.timing().hold(path.link(hop)) - entry(paths, path, hop);
  }
}

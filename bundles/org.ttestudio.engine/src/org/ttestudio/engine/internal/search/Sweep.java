package org.ttestudio.engine.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.internal.tecg.Topology;

/**
 * Finds a cheap release and cheap starts for a frame on a given route or tree, for all releases in
 * one pass. It goes link by link from the destinations to the source. A frame's <i>delay</i> on a
 * link is its start there, less the start that it would have without waiting after the earliest
 * release; so delays never fall along the way. For each delay a label has the cost from there on,
 * and the least postponement that keeps those starts in time. It expires once the delay before it
 * is below that. For one thread.
 */
final class Sweep {
  /**
   * What waiting for all of its slack costs a frame, so that it leaves some to the links before.
   */
  private static final long FULL_WAIT = Tenants.FIRST_RENT / 10;

  /** The labels of one link, or of the source. */
  private static final class Stage {
    long[] cost = new long[0];
    int[] postponement = new int[0];

    /** For each delay before the link, the delay on it. */
    int[] choice = new int[0];

    int lag;
    int slack;
    int feeder;

    void clear(int delays) {
      if (cost.length < delays) {
        cost = new long[delays];
        postponement = new int[delays];
        choice = new int[delays];
      }
      Arrays.fill(cost, 0, delays, 0);
      Arrays.fill(postponement, 0, delays, 0);
    }
  }

  private final Topology topology;
  private final Tenants tenants;
  private final Stage source = new Stage();
  private final List<Stage> stages = new ArrayList<>();
  private final Map<Integer, long[]> rows = new HashMap<>();
  private final Deque<long[]> spareRows = new ArrayDeque<>();
  private int[] open = new int[0];
  private int flow;
  private int cycle;
  private int release;
  private int range;
  private int postponement;
  private long steps;

  Sweep(Topology topology, Tenants tenants) {
    this.topology = topology;
    this.tenants = tenants;
  }

  long steps() {
    return steps;
  }

  /**
   * The searches that follow are for a frame of the flow that may be released up to {@code later}
   * slots after the given one.
   */
  void focus(int index, int frameCycle, int frameRelease, int later) {
    flow = index;
    cycle = frameCycle;
    release = frameRelease;
    range = later;
    spareRows.addAll(rows.values());
    rows.clear();
  }

  /** That of the last search. */
  int postponement() {
    return postponement;
  }

  /**
   * Fills in the starts on a timely route, and returns their cost: at least {@link Tenants#CLOSED}
   * if there are none.
   */
  long find(Corridor corridor, SchedulePath path, SplittableRandom random) {
    int slack = layOut(corridor, path);
    int delays = range + slack + 1;
    long waitCost = FULL_WAIT / (slack + 1);
    source.clear(delays);
    stages.subList(0, path.hops()).forEach(stage -> stage.clear(delays));
    for (int hop = path.hops() - 1; hop >= 0; hop--) {
      Stage stage = stages.get(hop);
      charge(stage, row(path.link(hop), corridor.timing()), delays);
      passBack(stage, stage.feeder < 0 ? source : stages.get(stage.feeder), delays, waitCost);
    }
    steps += (long) delays * path.hops();
    int first = random.nextInt(range + 1);
    postponement = first;
    for (int later = 0; later <= range; later++) {
      int each = first + later > range ? first + later - range - 1 : first + later;
      postponement = source.cost[each] < source.cost[postponement] ? each : postponement;
    }
    for (int hop = 0; hop < path.hops(); hop++) {
      Stage stage = stages.get(hop);
      int before = stage.feeder < 0 ? 0 : path.start(stage.feeder) - stages.get(stage.feeder).lag;
      path.set(hop, path.link(hop), stage.lag + stage.choice[postponement + before] - postponement);
    }
    return source.cost[postponement];
  }

  /** Returns the most slack of any link. Waiting for several cycles gains nothing. */
  private int layOut(Corridor corridor, SchedulePath path) {
    int most = 0;
    for (int hop = 0; hop < path.hops(); hop++) {
      if (hop == stages.size()) {
        stages.add(new Stage());
      }
      Stage stage = stages.get(hop);
      stage.feeder = topology.feeder(path, hop);
      stage.lag =
          stage.feeder < 0
              ? 0
              : stages.get(stage.feeder).lag
                  + corridor.timing().turn(path.link(stage.feeder), path.link(hop));
      stage.slack =
          corridor.flow().deadline() - stage.lag - corridor.timing().transit(path.link(hop));
      most =
          corridor.flow().destinations().contains(topology.head(path.link(hop)))
              ? Math.max(most, stage.slack)
              : most;
    }
    return Math.min(most, 2 * cycle);
  }

  private long[] row(int link, Timing timing) {
    return rows.computeIfAbsent(
        link,
        unused -> {
          long[] row = spareRows.poll();
          row = row == null || row.length <= cycle ? new long[cycle + 1] : row;
          tenants.price(flow, link, timing.hold(link), cycle, row);
          return row;
        });
  }

  private void charge(Stage stage, long[] row, int delays) {
    long[] cost = stage.cost;
    int[] needed = stage.postponement;
    int slot = (release + stage.lag) % cycle;
    for (int delay = 0; delay < delays; delay++) {
      needed[delay] = Math.max(needed[delay], delay - stage.slack);
      cost[delay] =
          needed[delay] > range
              ? 2 * Tenants.CLOSED
              : Math.min(2 * Tenants.CLOSED, cost[delay] + row[slot]);
      slot = slot + 1 == cycle ? 0 : slot + 1;
    }
  }

  /**
   * The open labels are in falling order of delay and rising order of cost, so the first is the
   * best.
   */
  private void passBack(Stage stage, Stage before, int delays, long waitCost) {
    open = open.length < delays ? new int[delays] : open;
    int[] queue = open;
    long[] cost = stage.cost;
    int[] needed = stage.postponement;
    int first = 0;
    int end = 0;
    for (int delay = delays - 1; delay >= 0; delay--) {
      cost[delay] += waitCost * delay;
      while (end > first && cost[queue[end - 1]] >= cost[delay]) {
        end--;
      }
      queue[end++] = delay;
      while (needed[queue[first]] > delay) {
        first++;
      }
      int best = queue[first];
      stage.choice[delay] = best;
      before.cost[delay] += cost[best] - waitCost * delay;
      before.postponement[delay] = Math.max(before.postponement[delay], needed[best]);
    }
  }
}

package org.ttestudio.engine.internal.search;

import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.SlotPrices;
import org.ttestudio.engine.internal.tecg.Tecg;

/** What whole flows cost at the present tolls, whoever holds the slots. */
final class Quotes {
  private final Tecg tecg;
  private final SlotPrices prices;
  private final PathFinder finder;
  private long framesRead;

  Quotes(Tecg tecg, Tolls tolls) {
    this.tecg = tecg;
    prices = new SlotPrices(tolls.table(), tecg.problem().hypercycle());
    finder = new PathFinder(tecg.topology());
  }

  long steps() {
    return finder.steps() + prices.steps() + framesRead;
  }

  /** On its cheapest paths. */
  double offer(int flow, int cycle) {
    FramePaths shape = new FramePaths(tecg, flow, cycle, 0);
    Corridor corridor = tecg.corridor(flow);
    double total = 0;
    for (int frame = 0; frame < shape.frames(); frame += shape.framesPerPacket()) {
      prices.focus(corridor, shape.release(frame), cycle);
      total +=
          (double) shape.framesPerPacket()
              * finder.findDearestBranch(corridor, prices, SlidingCosts.BLOCKED);
    }
    return total;
  }

  /**
   * On the paths that it has. A frame without one counts as the average, and a flow without any as
   * the dearest.
   */
  double paid(FramePaths paths) {
    double total = 0;
    int placed = 0;

    for (int frame = 0; frame < paths.frames(); frame++) {
      int hops = paths.hops(frame);
      placed += hops > 0 ? 1 : 0;
      for (int hop = 0; hop < hops; hop++) {
        int link = paths.link(frame, hop);
        for (int held = 0; held < paths.timing().hold(link); held++) {
          total +=
              prices.of(
                  link,
                  (paths.release(frame) + paths.start(frame, hop) + held) % paths.cycle(),
                  paths.cycle());
        }
      }
    }
    framesRead += paths.frames();
    return placed == 0 ? Double.MAX_VALUE : total * paths.frames() / placed;
  }
}

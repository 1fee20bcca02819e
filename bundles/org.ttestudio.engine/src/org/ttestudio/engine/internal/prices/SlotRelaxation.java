package org.ttestudio.engine.internal.prices;

import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.SlotPrices;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;

/** One price for each slot of each link: the relaxation of the paper's capacity constraint. */
final class SlotRelaxation extends Relaxation {
  private final int hypercycle;
  private final long[][] tolls;

  SlotRelaxation(Run run, int[] candidates, long scale) {
    super(run, candidates, scale);
    hypercycle = tecg.problem().hypercycle();
    tolls = SlidingCosts.idleTolls(tecg.problem());
  }

  @Override
  int resources() {
    return tecg.topology().links() * hypercycle;
  }

  @Override
  int capacity(int edge) {
    return tolls[edge / hypercycle][edge % hypercycle] == SlidingCosts.BLOCKED ? 0 : 1;
  }

  @Override
  void setPrice(int edge, long perSlot) {
    if (capacity(edge) > 0) {
      tolls[edge / hypercycle][edge % hypercycle] = perSlot;
    }
  }

  @Override
  Buyer newBuyer() {
    return new Buyer() {
      private final SlotPrices costs = new SlotPrices(tolls, hypercycle);

      @Override
      long cheapest(int flow, long limit) {
        Corridor corridor = tecg.widest(flow);
        Flow spec = corridor.flow();
        int cycle = run.cycle(flow);
        int fragments = tecg.problem().fragments(spec) * spec.copies();
        long total = 0;
        for (int packet = 0; packet < spec.packetsIn(cycle) && total < limit; packet++) {
          int release = (int) ((spec.release() + spec.releaseOf(packet)) % cycle);
          costs.focus(corridor, release, cycle);
          long each = finder.findDearestBranch(corridor, costs, (limit - total) / fragments + 1);
          if (each == PathFinder.NO_PATH) {
            return limit;
          }
          total += each * fragments;
          buyPath(corridor.timing(), release, cycle, fragments);
        }
        return total;
      }

      private void buyPath(Timing timing, int release, int cycle, int fragments) {
        SchedulePath path = finder.path();
        for (int hop = 0; hop < path.hops(); hop++) {
          for (int held = 0; held < timing.hold(path.link(hop)); held++) {
            for (int slot = (release + path.start(hop) + held) % cycle;
                slot < hypercycle;
                slot += cycle) {
              buy(path.link(hop) * hypercycle + slot, fragments);
            }
          }
        }
      }

      @Override
      long steps() {
        return finder.steps() + costs.steps();
      }
    };
  }
}

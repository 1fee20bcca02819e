package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.SlotPrices;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;

/**
 * Prices for the slots of each link: the relaxation of the paper's capacity constraint.
 *
 * <p>Only one slot in each {@link Grain} has a price. A link serves one of the {@link
 * PeriodClasses} at most, so each class has prices of its own, and the link is worth what its best
 * class pays. Where there are rival classes, a flow also pays for a ticket to each link that it
 * uses: that prices the cliques of flows that always collide.
 */
final class SlotRelaxation extends Relaxation {
  private final PeriodClasses classes;
  private final int grain;
  private final int links;
  private final Corridor[] corridors;

  /** By class, link and slot. */
  private final long[][][] tolls;

  /**
   * A link's resources follow each other: for each class its slots, and then its flows' tickets.
   */
  private final int[] firstOfClass;

  private final int perLink;

  /** Where among a link's resources a flow's ticket is. */
  private final int[] tickets;

  private final int[] capacities;
  private final long[] prices;

  SlotRelaxation(Market market, PeriodClasses classes, int grain) {
    super(market);
    this.classes = classes;
    this.grain = grain;
    links = tecg.topology().links();
    Tecg coarse = tecg.coarser(grain);
    corridors = new Corridor[tecg.flows()];
    for (int flow : market.candidates) {
      Flow widest = tecg.widest(flow).flow();
      corridors[flow] = coarse.corridor(widest.withDeadline((int) roundedUp(widest.deadline())));
    }
    tolls = new long[classes.count()][][];
    firstOfClass = new int[classes.count() + 1];
    tickets = new int[tecg.flows()];
    for (int index = 0; index < classes.count(); index++) {
      tolls[index] = new long[links][width(index)];
      firstOfClass[index + 1] = firstOfClass[index] + width(index);
      for (int flow : market.candidates) {
        if (hasRivals() && classes.of(flow) == index) {
          tickets[flow] = firstOfClass[index + 1]++;
        }
      }
    }
    perLink = firstOfClass[classes.count()];
    prices = new long[links * perLink];
    capacities = new int[prices.length];
    countCapacities();
  }

  private void countCapacities() {
    Occupancy idle = new Occupancy(tecg.problem());
    for (int link = 0; link < links; link++) {
      for (int index = 0; index < classes.count(); index++) {
        SlotRow reserved = idle.foldedBy(classes.cycle(index)).row(link);
        for (int slot = 0; slot < width(index); slot++) {
          capacities[first(link, index) + slot] = 1 - reserved.countTaken(slot * grain, 1);
        }
      }
      for (int flow : hasRivals() ? market.candidates : new int[0]) {
        capacities[link * perLink + tickets[flow]] =
            (int) tecg.flow(flow).packetsIn(run.cycle(flow)) * framesPerPacket(flow);
      }
    }
  }

  private boolean hasRivals() {
    return classes.count() > 1;
  }

  private int width(int index) {
    return classes.cycle(index) / grain;
  }

  private int first(int link, int index) {
    return link * perLink + firstOfClass[index];
  }

  private long roundedUp(long slots) {
    return -Math.floorDiv(-slots, grain);
  }

  private int framesPerPacket(int flow) {
    return tecg.problem().fragments(tecg.flow(flow)) * tecg.flow(flow).copies();
  }

  /** The prices at which every class pays for a link what these prices for its slots add up to. */
  double[] spread(IntToLongFunction slotPrice) {
    double[] spread = new double[prices.length];
    for (int link = 0; link < links; link++) {
      for (int index = 0; index < classes.count(); index++) {
        Arrays.fill(
            spread,
            first(link, index),
            first(link, index) + width(index),
            (double) slotPrice.applyAsLong(link) * tecg.problem().hypercycle() / width(index));
      }
    }
    return spread;
  }

  /** How many slots of the hypercycle a price stands for, on average. */
  double slotsPerPrice() {
    return (double) tecg.problem().hypercycle()
        * classes.count()
        / IntStream.range(0, classes.count()).map(this::width).sum();
  }

  /** The slots with a price that a frame holds, on average. */
  double meanHold() {
    return Arrays.stream(market.candidates)
        .map(flow -> corridors[flow].timing().leastHold())
        .average()
        .orElse(1);
  }

  @Override
  int resources() {
    return prices.length;
  }

  @Override
  int capacity(int resource) {
    return capacities[resource];
  }

  @Override
  void setPrices(long[] newPrices) {
    for (int resource = 0; resource < prices.length; resource++) {
      prices[resource] = capacities[resource] > 0 ? newPrices[resource] : SlidingCosts.BLOCKED;
    }
    for (int link = 0; link < links; link++) {
      for (int index = 0; index < classes.count(); index++) {
        System.arraycopy(prices, first(link, index), tolls[index][link], 0, width(index));
      }
    }
  }

  @Override
  long supply(long[] at) {
    long supply = 0;
    for (int link = 0; link < links; link++) {
      long best = 0;
      for (int index = 0; index < classes.count(); index++) {
        best = Math.max(best, supply(at, first(link, index), first(link, index + 1)));
      }
      supply = Math.min(PathFinder.NO_PATH, supply + best);
    }
    return supply;
  }

  /** What other classes take of a link is missing for this one. */
  @Override
  void loads(double[] at, long[] demand, double[] loads) {
    super.loads(at, demand, loads);
    double[] taken = new double[classes.count()];
    for (int link = 0; hasRivals() && link < links; link++) {
      double all = 0;
      for (int index = 0; index < taken.length; index++) {
        double paid = 0;
        for (int resource = first(link, index); resource < first(link, index + 1); resource++) {
          paid += at[resource] * demand[resource];
        }
        taken[index] = paid / Math.max(1, total(at, link, index));
        all += taken[index];
      }
      for (int index = 0; index < taken.length; index++) {
        for (int resource = first(link, index); resource < first(link, index + 1); resource++) {
          loads[resource] += all - taken[index];
        }
      }
    }
  }

  /** A link is worth what its best class pays, so all classes may as well pay the same. */
  @Override
  void level(double[] at) {
    double[] totals = new double[classes.count()];
    for (int link = 0; hasRivals() && link < links; link++) {
      double mean = 0;
      for (int index = 0; index < totals.length; index++) {
        totals[index] = total(at, link, index);
        mean += totals[index] / totals.length;
      }
      for (int index = 0; index < totals.length; index++) {
        for (int resource = first(link, index); resource < first(link, index + 1); resource++) {
          at[resource] *= mean / Math.max(1, totals[index]);
        }
      }
    }
  }

  private double total(double[] at, int link, int index) {
    double total = 0;
    for (int resource = first(link, index); resource < first(link, index + 1); resource++) {
      total += at[resource] * capacities[resource];
    }
    return total;
  }

  @Override
  Buyer newBuyer() {
    return new SlotBuyer();
  }

  private final class SlotBuyer extends Buyer {
    private final List<SlotPrices> slotPrices =
        IntStream.range(0, classes.count())
            .mapToObj(index -> new SlotPrices(tolls[index], width(index)))
            .toList();

    @Override
    long cheapest(int flow, long limit) {
      Flow spec = tecg.flow(flow);
      Corridor corridor = corridors[flow];
      int cycle = run.cycle(flow) / grain;
      int frames = framesPerPacket(flow);
      EdgeCosts slots = slotPrices.get(classes.of(flow));
      EdgeCosts costs =
          hasRivals()
              ? new Surcharged(slots, link -> prices[link * perLink + tickets[flow]])
              : slots;
      long total = 0;
      for (int packet = 0; packet < spec.packetsIn(run.cycle(flow)) && total < limit; packet++) {
        int release = (int) (roundedUp(spec.release() + spec.releaseOf(packet)) % cycle);
        costs.focus(corridor, release, cycle);
        long each =
            charge.of(
                corridor,
                market.treeLinks(flow),
                costs,
                (limit - total) / frames + 1,
                (link, start) -> buyHop(flow, link, release + start, frames));
        if (each == PathFinder.NO_PATH) {
          return limit;
        }
        total += each * frames;
      }
      return total;
    }

    private void buyHop(int flow, int link, int start, int frames) {
      int index = classes.of(flow);
      int cycle = run.cycle(flow) / grain;
      for (int held = 0; held < corridors[flow].timing().hold(link); held++) {
        for (int slot = (start + held) % cycle; slot < width(index); slot += cycle) {
          buy(first(link, index) + slot, frames);
        }
      }
      if (hasRivals()) {
        buy(link * perLink + tickets[flow], frames);
      }
    }

    @Override
    long steps() {
      return charge.steps() + slotPrices.stream().mapToLong(SlotPrices::steps).sum();
    }
  }
}

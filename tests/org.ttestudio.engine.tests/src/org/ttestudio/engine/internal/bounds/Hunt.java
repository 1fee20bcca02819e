package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.bounds.Simulation.Dice;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Looks for a delay above a bound. For one flow after the other, it lines the other frames up
 * against one of its packets, and all against the gates, and keeps what delays it more.
 *
 * @param strains for each flow with a bound, the longest delay that was found over that bound
 */
record Hunt(Optional<String> fault, List<Double> strains) {
  private static final int TRIES = 250;
  private static final int SHARES = 997;

  static Hunt on(Scenario scenario, Claimed claimed, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<UnscheduledFlow> flows = scenario.problem().unscheduled();
    List<Double> strains = new ArrayList<>();
    for (int victim :
        IntStream.range(0, flows.size())
            .filter(flow -> flows.get(flow).trafficClass().isBounded())
            .toArray()) {
      Dice dice =
          new Dice(
              random.doubles(flows.size() + scenario.gates().size(), 0, 3e8).toArray(),
              random.doubles(SHARES).toArray());
      Simulation best = new Simulation(scenario, claimed, dice);
      for (int tried = 0; tried < TRIES && best.fault.isEmpty(); tried++) {
        Dice changed = change(scenario, dice, best, victim, random);
        Simulation next = new Simulation(scenario, claimed, changed);
        if (next.fault.isPresent() || next.strain[victim] >= best.strain[victim] - 1e-9) {
          best = next;
          dice = changed;
        }
      }
      if (best.fault.isPresent()) {
        return new Hunt(best.fault, strains);
      }
      strains.add(best.strain[victim]);
    }
    return new Hunt(Optional.empty(), strains);
  }

  private static Dice change(
      Scenario scenario, Dice old, Simulation run, int victim, SplittableRandom random) {
    List<UnscheduledFlow> flows = scenario.problem().unscheduled();
    Dice dice = new Dice(old.starts().clone(), old.shares().clone());
    List<Integer> route = flows.get(victim).route();
    int link = route.get(random.nextInt(route.size()));
    double arrival = run.arrivals[victim][run.worstPacket[victim]][link];
    int other = random.nextInt(flows.size());
    double near =
        random.nextBoolean()
            ? 10
            : 1e8 * Math.pow(random.nextDouble(), 3) * (random.nextInt(3) - 0.5);
    switch (random.nextInt(7)) {
      case 0, 1 ->
          dice.starts()[other] +=
              other != victim && flows.get(other).route().contains(link)
                  ? arrival - near - run.arrivals[other][random.nextInt(Simulation.PACKETS)][link]
                  : random.nextGaussian() * 1e8;
      case 2 -> dice.starts()[flows.size() + link] = arrival - 2 * near;
      case 3 -> {
        double closing = run.port(link).next(arrival - 1e8 * random.nextDouble(), true);
        double wire = run.port(link).wire(scenario.problem().frameSize(flows.get(victim)));
        double shift =
            closing < Double.POSITIVE_INFINITY
                ? closing - wire * (1 + random.nextInt(2)) - arrival + near
                : 0;
        Arrays.setAll(dice.starts(), each -> old.starts()[each] + shift);
      }
      case 4 -> dice.starts()[other] += random.nextGaussian() * near;
      case 5 ->
          dice.shares()[(31 * (2 + other) + random.nextInt(2 * Simulation.PACKETS)) % SHARES] =
              random.nextInt(2);
      default ->
          random
              .ints(SHARES / 12, 0, SHARES)
              .forEach(
                  share ->
                      dice.shares()[share] =
                          share / 31 >= 2 && share / 31 < 12
                              ? old.shares()[share]
                              : random.nextInt(2));
    }
    return dice;
  }
}

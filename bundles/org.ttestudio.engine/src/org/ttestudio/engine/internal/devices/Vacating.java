package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Sets queues aside for unscheduled flows, by placing the scheduled flows anew that have them. The
 * lowest priorities go first.
 */
record Vacating(
    Board board, Guests guests, Admission admission, Joint both, SplittableRandom random) {
  /**
   * Clears so many priorities on the unscheduled flows' ways, or as many of them as cost no
   * scheduled flow. Tells how many.
   */
  int spareQueues(int most, long steps) {
    BooleanSupplier stopped = both.spending(steps);
    int count = 1;
    while (count <= most
        && !stopped.getAsBoolean()
        && vacate(
            wanted(admission.wanted(), count),
            Leave.CLOSING,
            both.weight(),
            steps / 2,
            () -> admission.settle(steps))) {
      count++;
    }
    return count - 1;
  }

  /**
   * Clears priorities for the flows that are out, where these outweigh the scheduled flows that go
   * for it.
   */
  void freeQueues(long steps) {
    BooleanSupplier stopped = both.spending(steps);
    for (int count = 1; count < PortPlan.CONTROL_PRIORITY && !stopped.getAsBoolean(); count++) {
      int[] missing = admission.missing();
      long enough =
          board.allocation().weight()
              - Arrays.stream(missing).mapToLong(flow -> spec(flow).weight()).sum();
      vacate(
          wanted(missing, count),
          Leave.UNFOLDED,
          both.weight() + 1,
          steps / 4,
          () -> board.allocation().weight() > enough && both.readmit(steps / 2));
    }
  }

  /**
   * Places the scheduled flows anew that have these priorities, by link. Tells whether they are
   * clear.
   */
  private boolean vacate(
      Map<Integer, Integer> aside, Leave most, long weight, long steps, BooleanSupplier then) {
    BooleanSupplier stopped = both.spending(steps);
    Map<Integer, Placed> lifted =
        both.placed(
            aside.entrySet().stream()
                .flatMap(
                    link ->
                        board.staysOn(link.getKey()).stream()
                            .filter(stay -> (link.getValue() >> stay.priority() & 1) == 1))
                .map(Stay::flow)
                .distinct()
                .filter(
                    flow ->
                        !board.setting().isKept(flow)
                            && board.setting().given().flow(flow).priority() == 0)
                .sorted()
                .toList());
    Snapshot schedule = Snapshot.of(board.allocation());
    return lifted.isEmpty()
        || both.attempt(
            weight,
            () -> {
              lifted.keySet().forEach(board::remove);
              guests.protect(aside, false);
              both.putBack(lifted, most, stopped);
              if (board.allocation().weight() < schedule.weight()) {
                new Refill(board, schedule, random, steps)
                    .admit(
                        Arrays.stream(schedule.flows())
                            .filter(flow -> !board.setting().isKept(flow))
                            .toArray(),
                        schedule.weight(),
                        most);
                guests.update();
              }
              return then.getAsBoolean();
            });
  }

  private UnscheduledFlow spec(int flow) {
    return admission.analysis().problem().unscheduled().get(flow);
  }

  /**
   * By link, as bits: a flow's given priority, or else so many of the lowest that its ports have
   * queues for.
   */
  Map<Integer, Integer> wanted(int[] flows, int count) {
    Map<Integer, Integer> aside = new TreeMap<>();
    for (int flow : flows) {
      int[] links = admission.likelyLinks(flow);
      int lowest =
          Arrays.stream(links)
              .map(link -> board.setting().port(link).limits().lowestPriority())
              .max()
              .orElse(1);
      UnscheduledFlow spec = spec(flow);
      int bits =
          spec.priority().isPresent()
              ? 1 << spec.priority().getAsInt()
              : spec.trafficClass().isBounded() ? ((1 << count) - 1) << lowest : 0;
      Arrays.stream(links).forEach(link -> aside.merge(link, bits, (one, other) -> one | other));
    }
    return aside;
  }
}

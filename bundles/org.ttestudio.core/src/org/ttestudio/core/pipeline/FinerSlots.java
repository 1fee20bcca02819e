package org.ttestudio.core.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.core.Spec;
import org.ttestudio.core.slots.Rounding;
import org.ttestudio.core.slots.SlotCandidates;
import org.ttestudio.core.slots.SlotChoice;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.planning.Slots;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.model.spec.Network;

/**
 * Tries whether the rounding to slots is what keeps a schedule's rejected flows out. The effort is
 * counted, not timed, so that the answer is the same on any machine.
 */
final class FinerSlots {
  /** Rounding that takes no larger share of any slack or link is not worth a trial. */
  private static final double NEXT_TO_NOTHING = 0.005;

  private static final int MOST_SLOTS = 4;
  private static final int MOST_FLOWS = 50;

  /** In {@link Rounding#choices}. A remedy is a courtesy, and must not hold the answer up. */
  private static final double FOR_A_REMEDY = 5e6;

  /** The tool's own slot must not cost a flow, which is worth some seconds. */
  private static final double FOR_A_PICKED_SLOT = 2e8;

  /** What lowering a flow takes, and how many slots of a link are set up in one step. */
  private static final double PER_FLOW = 1000;

  private static final double SLOTS_PER_STEP = 64;

  private final Spec spec;
  private final Slots.Trial trial;
  private final Monitor monitor;
  private final long slot;
  private final Rounding rounding;
  private final SlotCandidates candidates;

  /** The rejected flows that no slot has let in yet. */
  private final List<Integer> waiting;

  FinerSlots(Spec spec, List<Integer> rejected, Slots.Trial trial, Monitor monitor) {
    this.spec = spec;
    this.trial = trial;
    this.monitor = monitor;
    slot = spec.problem().orElseThrow().slotNanos();
    Network network = spec.parsed().network().orElseThrow();
    rounding = new Rounding(network);
    candidates = new SlotCandidates(network, rounding);
    waiting =
        rejected.stream()
            .filter(
                flow ->
                    flow < spec.problem().orElseThrow().flows().size() && rounding.isPossible(flow))
            // Rounding is likeliest to be at fault where a flow is late even alone.
            .sorted(Comparator.comparing(flow -> rounding.isInTime(flow, slot)))
            .limit(MOST_FLOWS)
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A frame without a size would shrink with the slot. */
  static boolean mayFindRemedies(Problem problem) {
    return problem.flows().stream().allMatch(flow -> flow.size() > 0)
        && PER_FLOW * problem.flows().size() <= FOR_A_REMEDY / 2;
  }

  /** For each flow that fits with a finer slot, the longest that was found. */
  Map<Integer, Remedy.Slot> remedies() {
    Map<Integer, Remedy.Slot> remedies = new TreeMap<>();
    fitting(worthTrying(), FOR_A_REMEDY)
        .forEach(
            (flow, finer) -> {
              Problem changed = finer.problem().orElseThrow();
              remedies.put(flow, new Remedy.Slot(changed.slotNanos(), changed.time(1)));
            });
    if (!remedies.isEmpty()) {
      // A trial places all flows anew, which may make room without any change of the slot.
      remedies.keySet().removeAll(trial.fitting(spec.problem().orElseThrow(), remedies.keySet()));
    }
    return remedies;
  }

  /**
   * The spec with a finer slot under which more may be admitted.
   *
   * @param unproven whether to name one even if no trial succeeds, since a search finds room that a
   *     quick pass misses
   */
  Optional<Spec> promising(boolean unproven) {
    List<Long> slots = worthTrying();
    Optional<Spec> proven =
        fitting(slots, FOR_A_PICKED_SLOT).values().stream()
            .min(Comparator.comparingLong(finer -> finer.problem().orElseThrow().slotNanos()));
    return proven.or(
        () ->
            slots.stream()
                .filter(
                    finer ->
                        unproven
                            && candidates.isModerate(finer)
                            && effort(finer) <= FOR_A_PICKED_SLOT)
                .min(Comparator.naturalOrder())
                .map(spec::withSlot)
                .filter(finer -> finer.problem().isPresent()));
  }

  /** Longest first, and down to where rounding takes next to nothing. */
  private List<Long> worthTrying() {
    List<Long> slots = new ArrayList<>();
    double excess =
        waiting.isEmpty() ? 0 : rounding.excess(slot, NEXT_TO_NOTHING, SlotChoice.LITTLE);
    List<Long> finer =
        candidates.all().stream()
            .filter(
                each ->
                    each < slot && candidates.isWithinLimits(each) && rounding.keepsRanges(each))
            .toList();
    for (long each : finer) {
      boolean hasRoundRival =
          !SlotCandidates.isRound(each)
              && finer.stream()
                  .anyMatch(
                      other -> SlotCandidates.isRound(other) && other < each && 2 * other >= each);
      if (excess > 0
          && !hasRoundRival
          && waiting.stream().anyMatch(flow -> rounding.isInTime(flow, each))) {
        slots.add(each);
        excess = rounding.excess(each, NEXT_TO_NOTHING, SlotChoice.LITTLE);
      }
    }
    return slots;
  }

  /** For each flow that fits with one of these slots, the spec with the longest that was tried. */
  private Map<Integer, Spec> fitting(List<Long> slots, double budget) {
    List<Long> affordable = slots.stream().filter(finer -> effort(finer) <= budget / 2).toList();
    Map<Integer, Spec> fitting = new TreeMap<>();
    double left = budget;
    for (long finer : spread(affordable)) {
      left -= effort(finer);
      if (waiting.isEmpty() || left < 0 || monitor.isCancelled()) {
        break;
      }
      Spec changed = spec.withSlot(finer);
      if (changed.problem().isPresent()) {
        trial.fitting(changed.problem().get(), waiting).forEach(flow -> fitting.put(flow, changed));
        waiting.removeAll(fitting.keySet());
      }
    }
    return fitting;
  }

  /** A few of them: close together at the start, where the best remedy is, and always the last. */
  private static List<Long> spread(List<Long> slots) {
    int last = slots.size() - 1;
    return slots.size() <= MOST_SLOTS
        ? slots
        : List.of(slots.get(0), slots.get(1), slots.get((last + 2) / 2), slots.get(last));
  }

  private double effort(long finer) {
    return rounding.choices(finer)
        + candidates.linkSlots(finer) / SLOTS_PER_STEP
        + PER_FLOW * spec.problem().orElseThrow().flows().size();
  }
}

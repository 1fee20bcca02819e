package org.ttestudio.core.slots;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Latency;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Margin;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Precision;
import org.ttestudio.model.spec.Quantity;

/**
 * Picks the slot for a spec that states none: the longest round one whose rounding costs little.
 */
public final class SlotChoice {
  /** The share of a flow's slack, or of a link's spare time, that rounding may take. */
  public static final double LITTLE = 0.05;

  /** The share that they can lose and still be well off. */
  private static final double AMPLE = 0.5;

  /** A round slot wins over one that is up to this many times as long. */
  private static final double WORTH_OF_ROUNDNESS = 2.5;

  /** Where every slot costs something, a longer one may cost this many times the least. */
  private static final double NEARLY_AS_GOOD = 1.25;

  private static final int FINEST_COMPARED = 10;
  private static final long ANY = 1000;

  private final Rounding rounding;
  private final SlotCandidates candidates;
  private final Map<Long, Double> excesses = new HashMap<>();

  private SlotChoice(Network network) {
    rounding = new Rounding(network);
    candidates = new SlotCandidates(network, rounding);
  }

  /**
   * The slot in nanoseconds. The model has passed the rules that hold for any slot, and has no time
   * in slots; its times may still be of any length, or no whole nanoseconds.
   */
  public static long of(Network network) {
    return Times.periods(network).isEmpty() || hasEndlessDelay(network)
        ? ANY
        : new SlotChoice(network).pick();
  }

  /** That is an error under any slot, and would overflow here. */
  private static boolean hasEndlessDelay(Network network) {
    return network.getStatements().stream()
        .<EObject>flatMap(
            statement ->
                statement instanceof Link link
                    ? link.getAttributes().stream()
                    : Stream.of(statement))
        .filter(
            each -> each instanceof Latency || each instanceof Margin || each instanceof Precision)
        .anyMatch(delay -> Journey.nanos((Quantity) delay) > Language.LONGEST_NANOS);
  }

  private long pick() {
    List<Long> allowed = only(candidates.all(), candidates::isWithinLimits);
    if (allowed.isEmpty()) {
      // The limits' own rules say what is to blame.
      return candidates.all().get(0);
    }
    List<Long> sound = orElse(only(allowed, rounding::keepsRanges), allowed);
    List<Long> moderate = orElse(only(sound, candidates::isModerate), sound.subList(0, 1));
    Optional<Long> roomy =
        !rounding.lacksSizes()
            ? Optional.empty()
            : cheap(moderate, slot -> rounding.excess(slot, LITTLE, LITTLE) == 0)
                .filter(rounding::holdsUnsizedFrames)
                .or(() -> holdingFullFrames(moderate));
    return roomy
        .or(() -> cheap(moderate, slot -> excess(slot) == 0))
        .orElseGet(() -> leastBad(moderate, sound));
  }

  private Optional<Long> cheap(List<Long> slots, LongPredicate isCheap) {
    return slots.stream()
        // This test is the quicker, and rules out most.
        .filter(slot -> rounding.late(slot) == 0 && isCheap.test(slot))
        .findFirst()
        .flatMap(
            longest ->
                slots.stream()
                    .filter(slot -> slot <= longest && slot * WORTH_OF_ROUNDNESS >= longest)
                    .sorted(SlotCandidates.roundestFirst())
                    .filter(isCheap::test)
                    .findFirst());
  }

  /** Only a flow that would else be late is worth a problem of more than moderate size. */
  private long leastBad(List<Long> moderate, List<Long> sound) {
    Map<Long, Long> late = sound.stream().collect(Collectors.toMap(slot -> slot, rounding::late));
    long fewest = Collections.min(late.values());
    List<Long> timely = only(sound, slot -> Objects.equals(late.get(slot), fewest));
    List<Long> pool = orElse(only(timely, moderate::contains), timely.subList(0, 1));
    List<Long> finest = pool.subList(Math.max(0, pool.size() - FINEST_COMPARED), pool.size());
    double least = finest.stream().mapToDouble(this::excess).min().orElseThrow();
    return Collections.min(
        only(finest, slot -> excess(slot) <= NEARLY_AS_GOOD * least),
        SlotCandidates.roundestFirst());
  }

  /**
   * A flow without a size is safe only in a slot that holds any frame, which is worth slack that
   * nobody needs.
   */
  private Optional<Long> holdingFullFrames(List<Long> slots) {
    return only(slots, rounding::holdsUnsizedFrames).stream()
        .min(Comparator.naturalOrder())
        .filter(slot -> rounding.excess(slot, AMPLE, AMPLE) == 0);
  }

  private double excess(long slot) {
    return excesses.computeIfAbsent(slot, unused -> rounding.excess(slot, LITTLE, AMPLE));
  }

  private static List<Long> only(List<Long> slots, LongPredicate kept) {
    return slots.stream().filter(kept::test).toList();
  }

  private static List<Long> orElse(List<Long> slots, List<Long> otherwise) {
    return slots.isEmpty() ? otherwise : slots;
  }
}

package org.ttestudio.core.pipeline;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.StoredSchedule;

/** A spec that states no slot takes that of the schedule file that it is used with. */
public final class FileSlot {
  private static final BigDecimal LONGEST = BigDecimal.valueOf(Language.LONGEST_NANOS);

  private FileSlot() {}

  /**
   * The spec must be free of errors, and so is the result. One that states a slot stays as it is.
   */
  public static Spec applyTo(Spec spec, Path file, StoredSchedule content) throws FileProblem {
    BigDecimal nanos = content.slotNanos();
    if (!spec.picksSlot()
        || nanos.compareTo(BigDecimal.valueOf(spec.problem().orElseThrow().slotNanos())) == 0) {
      return spec;
    }
    String remedy = "; name the right file, or schedule afresh";
    if (nanos.compareTo(BigDecimal.ONE) < 0
        || nanos.compareTo(LONGEST) > 0
        || nanos.stripTrailingZeros().scale() > 0) {
      throw new FileProblem(
          file,
          "its slot of "
              + nanos
              + " ns is no whole number of nanoseconds from 1 ns to 1000 s"
              + remedy);
    }
    Spec bound = spec.withSlot(nanos.longValueExact());
    Optional<Diagnostic> error =
        bound.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      // The error's own remedies would have the user change a slot that the spec does not state.
      throw new FileProblem(
          file,
          "its slot of "
              + SlotClock.format(nanos)
              + " does not suit line "
              + spec.lineOf(error.get().span().offset())
              + " of the spec: "
              + error.get().message().replaceFirst(";.*", "")
              + remedy);
    }
    return bound;
  }
}

package org.ttestudio.engine.reasons;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ttestudio.engine.schedule.Remedy;

/** All that is known about a rejected flow. {@link Wording} turns it into words. */
public record Refusal(Reason reason, List<Remedy> remedies, Set<Refusal.Note> notes) {
  /** What qualifies a reason. */
  public enum Note {
    /** It is proved that the kept flows, as they lie, leave no place. */
    AROUND_KEPT,
    /** It would not be kept out without the rounding to slots. */
    ROUNDING,
    /** The proof holds for a slot that the tool picked, and perhaps for no other. */
    PICKED_SLOT
  }

  public Refusal(Reason reason, List<Remedy> remedies) {
    this(reason, remedies, Set.of());
  }

  public Refusal with(Note note) {
    Set<Note> more = EnumSet.of(note);
    more.addAll(notes);
    return new Refusal(reason, remedies, more);
  }

  /** Where a further remedy goes among these: leaving others out stays the last resort. */
  public static int beforeLastResort(List<Remedy> remedies) {
    return (int) remedies.stream().filter(remedy -> !(remedy instanceof Remedy.LeaveOut)).count();
  }

  /** With one more remedy, at that place among the others. */
  public Refusal with(int place, Remedy remedy) {
    List<Remedy> more = new ArrayList<>(remedies);
    more.add(place, remedy);
    return new Refusal(reason, List.copyOf(more), notes);
  }
}

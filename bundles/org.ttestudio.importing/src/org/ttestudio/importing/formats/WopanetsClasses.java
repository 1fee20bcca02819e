package org.ttestudio.importing.formats;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Service;

/**
 * Settles the class and the priority of each flow of WOPANets, to which all flows are
 * rate-constrained.
 */
final class WopanetsClasses {
  /** They leave room below for best effort, and above for scheduled flows. */
  private static final int LOW = 3;

  private static final int HIGH = 4;

  private final Draft draft;
  private final boolean keepsClasses;

  /** Of the nodes that state a policy, whether it is to serve by priority. */
  private final Set<Boolean> servesByPriority;

  WopanetsClasses(Draft draft, XmlElement root, XmlElement head, boolean keepsClasses) {
    this.draft = draft;
    this.keepsClasses = keepsClasses;
    servesByPriority =
        root.children().stream()
            .flatMap(node -> node.find("service-policy").stream())
            .map(policy -> !policy.matches("(?i)FIRST_IN_FIRST_OUT|FIFO"))
            .collect(Collectors.toSet());
    if (!keepsClasses) {
      draft.noteAllScheduled("them rate-constrained");
      return;
    }
    draft.notes.add("Every flow is rate-constrained, with its period as its BAG.");
    if (head.find("technology").filter("AFDX"::equalsIgnoreCase).isPresent()) {
      draft.hasOtherTraffic = false;
      draft.notes.add("AFDX carries nothing but its virtual links, so the spec says 'other none'.");
    }
    if (servesByPriority.size() > 1) {
      draft.notes.add("Some nodes serve first in, first out; in the spec, all serve by priority.");
    }
  }

  Service service() {
    return keepsClasses ? Service.RC : Service.TT;
  }

  /** The text is empty if the flow has no priority. */
  OptionalInt priority(String text, String flow) {
    if (keepsClasses && servesByPriority.equals(Set.of(false))) {
      draft.notes.add(
          "The nodes serve first in, first out, so all flows get priority " + LOW + ".");
      return OptionalInt.of(LOW);
    }
    if (keepsClasses && text.matches("(?i)low|high|")) {
      draft.notes.add("The priority High is " + HIGH + ", and Low or none is " + LOW + ".");
      return OptionalInt.of(text.equalsIgnoreCase("high") ? HIGH : LOW);
    }
    if (text.matches("\\d{1,9}")) {
      if (keepsClasses) {
        draft.notes.add(
            "A priority with a higher number is served first; check that the file means it so.");
      }
      return OptionalInt.of(Integer.parseInt(text));
    }
    if (!text.isEmpty()) {
      draft.noteOn(
          "The priority '" + text + "' is no number, so one is picked with the schedule for", flow);
    }
    return OptionalInt.empty();
  }
}

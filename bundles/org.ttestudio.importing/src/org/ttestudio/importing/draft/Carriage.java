package org.ttestudio.importing.draft;

import java.util.List;
import java.util.OptionalInt;
import org.ttestudio.dsl.meaning.Language;

/**
 * How the files want a flow carried. What the language cannot say of it is left out with a note.
 *
 * @param copies 1 for a flow without redundancy
 * @param paths each from the source to a destination, both included
 */
public record Carriage(
    OptionalInt priority, OptionalInt vlan, int copies, List<List<String>> paths) {

  /** The flow with its route and these attributes. */
  Draft.Traffic applyTo(Draft.Traffic flow, Draft draft) {
    paths.forEach(
        path ->
            path.stream().skip(1).limit(Math.max(0, path.size() - 2)).forEach(draft.relays::add));
    boolean routed = paths.size() == 1 && flow.destinations().size() == 1 && copies == 1;
    if (!routed && !paths.isEmpty()) {
      draft.noteOn(
          "Only a flow with one path, one destination and one copy can have a route, so these may take any",
          flow.name());
    }
    if (copies < 1 || copies > Language.MOST_COPIES) {
      draft.faults.add(
          flow.place(),
          "a flow is sent as 1, 2 or 3 copies, not " + copies + "; give one of those");
    }
    return flow.carried(
        routed ? paths.get(0) : flow.route(),
        priority(flow, draft) + vlan(flow, draft) + (copies > 1 ? " copies " + copies : ""));
  }

  private String priority(Draft.Traffic flow, Draft draft) {
    if (priority.isEmpty()) {
      return "";
    }
    int given = priority.getAsInt();
    if (given < 1 || given > Language.HIGHEST_PRIORITY) {
      draft.noteOn(
          "A scheduled flow's priority is 1 to 7, so it is picked with the schedule for",
          flow.name());
      return "";
    }
    return " priority " + given;
  }

  private String vlan(Draft.Traffic flow, Draft draft) {
    if (vlan.isEmpty()) {
      return "";
    }
    int given = vlan.getAsInt();
    if (given < Language.LOWEST_VLAN || given > Language.HIGHEST_VLAN || copies > 1) {
      draft.noteOn(
          "A fixed VLAN id is 2 to 4094 and serves a single copy, so ids are picked for",
          flow.name());
      return "";
    }
    return " vlan " + given;
  }
}

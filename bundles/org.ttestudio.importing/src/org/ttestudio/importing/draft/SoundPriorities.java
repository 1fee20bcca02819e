package org.ttestudio.importing.draft;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Leaves out the priorities of unscheduled flows that could not meet the other flows on a port. */
final class SoundPriorities {
  private SoundPriorities() {}

  static void keepIn(Draft draft) {
    // Of several classes with one priority, that with the stricter promise keeps it.
    NavigableMap<Integer, Service> owners = new TreeMap<>();
    for (Draft.Traffic flow : draft.streams) {
      flow.carriage()
          .priority()
          .ifPresent(
              priority ->
                  owners.merge(
                      priority,
                      flow.carriage().service(),
                      BinaryOperator.minBy(Comparator.<Service>naturalOrder())));
    }
    draft.streams.replaceAll(
        flow ->
            objection(flow.carriage(), owners)
                .map(
                    why -> {
                      draft.noteOn(why, flow.name());
                      return flow.with(flow.carriage().withoutPriority());
                    })
                .orElse(flow));
  }

  private static Optional<String> objection(
      Carriage carriage, NavigableMap<Integer, Service> owners) {
    if (carriage.priority().isEmpty()) {
      return Optional.empty();
    }
    int priority = carriage.priority().getAsInt();
    if (carriage.service() == Service.BE
        && owners.headMap(priority, true).values().stream().anyMatch(Service::isBounded)) {
      return Optional.of(
          "Best effort must be below the classes rc and cbs, so the priority is left out for");
    }
    return owners.get(priority) == carriage.service()
        ? Optional.empty()
        : Optional.of(
            "A priority serves one class, and another class has theirs, so it is left out for");
  }
}

package org.ttestudio.engine.internal.explain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.internal.tecg.Window;

/**
 * Some slots of some links. If flows cannot avoid taking more of them than there are, no schedule
 * admits them all.
 *
 * @param stretches for each link, which of its slots
 */
record Zone(Map<Integer, Zone.Stretch> stretches, int hypercycle) {
  /** Slots in a row, which may wrap around. */
  record Stretch(int first, int length) {}

  static Zone whole(List<Integer> links, int hypercycle) {
    Map<Integer, Stretch> stretches = new TreeMap<>();
    links.forEach(link -> stretches.put(link, new Stretch(0, hypercycle)));
    return new Zone(stretches, hypercycle);
  }

  /** The slots that a frame can hold within these windows. */
  static Zone of(List<Window> windows, Timing timing, int release, int hypercycle) {
    Map<Integer, Stretch> stretches = new TreeMap<>();
    for (Window window : windows) {
      long length = (long) window.latest() - window.earliest() + timing.hold(window.link());
      stretches.put(
          window.link(),
          new Stretch(
              (release + window.earliest()) % hypercycle, (int) Math.min(hypercycle, length)));
    }
    return new Zone(stretches, hypercycle);
  }

  List<Integer> links() {
    return List.copyOf(stretches.keySet());
  }

  boolean isWhole() {
    return stretches.values().stream().allMatch(stretch -> stretch.length() == hypercycle);
  }

  /** Its free slots. */
  long supply(Occupancy occupancy) {
    return stretches.entrySet().stream()
        .mapToLong(
            each ->
                each.getValue().length()
                    - occupancy
                        .row(each.getKey())
                        .countTaken(each.getValue().first(), each.getValue().length()))
        .sum();
  }

  /** Whether some slots in a row, on any link, may reach into the zone. */
  boolean meets(int first, long length) {
    return stretches.values().stream()
        .anyMatch(
            stretch ->
                Math.floorMod(stretch.first() - first, hypercycle) < length
                    || Math.floorMod(first - stretch.first(), hypercycle) < stretch.length());
  }

  /** Each slot of the zone costs 1, and all others nothing. */
  SlidingCosts costs(int links) {
    @Nullable Stretch[] byLink = new Stretch[links];
    stretches.forEach((link, stretch) -> byLink[link] = stretch);
    return new SlidingCosts(hypercycle, 0) {
      @Override
      protected long toll(int link, int slot) {
        Stretch stretch = byLink[link];
        return stretch != null
                && Math.floorMod(slot - stretch.first(), hypercycle) < stretch.length()
            ? 1
            : 0;
      }
    };
  }
}

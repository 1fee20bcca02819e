package org.ttestudio.cli;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Holds what each schedule of a spec claims to be impossible against what the others achieve. */
final class CrossChecks {
  private CrossChecks() {}

  /** All have the same slot. */
  static void assertConsistent(List<Schedule> claims, List<Schedule> witnesses) {
    for (Schedule claiming : claims) {
      for (Schedule witness : witnesses) {
        // A cyclic schedule is valid under HFS too.
        if (claiming.scheme() == Scheme.HFS || witness.scheme() == Scheme.FCS) {
          assertUnrefuted(claiming, witness);
        }
      }
    }
  }

  private static void assertUnrefuted(Schedule claiming, Schedule witness) {
    String who = witness.solver() + " refutes " + claiming.solver() + ": ";
    assertTrue(
        who + "a weight of " + witness.weight() + " passes " + claiming.bound(),
        witness.weight() <= claiming.bound().orElse(Long.MAX_VALUE));
    Set<Integer> admitted = admitted(witness);
    for (int flow : admitted) {
      if (!claiming.isAdmitted(flow)) {
        Rejection rejection = claiming.rejection(flow).orElseThrow();
        boolean refuted =
            switch (rejection.cause()) {
              case IMPOSSIBLE_ALONE -> true;
              case IMPOSSIBLE_TOGETHER -> admitted.containsAll(rejection.flows());
              case IMPOSSIBLE_WITH_ADMITTED -> admitted.containsAll(admitted(claiming));
              case NOT_PLACED, DEVICE_LIMIT -> false;
            };
        assertFalse(who + "flow " + flow + ", " + rejection.reason(), refuted);
      }
    }
  }

  static Set<Integer> admitted(Schedule schedule) {
    return IntStream.range(0, schedule.size())
        .filter(schedule::isAdmitted)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}

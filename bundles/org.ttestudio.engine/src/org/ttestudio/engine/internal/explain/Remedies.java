package org.ttestudio.engine.internal.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Scheme;

/** Finds small changes that let a rejected flow in, by placing it on trial. */
record Remedies(Run run, Trials trials) {
  static final int MOST_DEADLINE = 1_000_000_000;
  private static final int SUSPECTS_TRIED = 6;
  private static final int MOST_LEFT_OUT = 3;

  /** Takes the flows that are most likely in the way. */
  List<Remedy> find(int flow, List<Integer> suspects) {
    if (Tecg.isBarred(spec(flow), run.scheme())) {
      return flexibility(flow).stream().toList();
    }
    return Stream.of(flexibility(flow), deadline(flow), leaveOut(flow, suspects))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Remedy> flexibility(int flow) {
    int hypercycle = run.tecg().problem().hypercycle();
    return run.cycle(flow) == hypercycle && !Tecg.isBarred(spec(flow), run.scheme())
        ? Optional.empty()
        : trials
            .place(flow, spec(flow), hypercycle, List.of())
            .map(paths -> new Remedy.Flexibility(run.scheme() == Scheme.FCS, spec(flow).cyclic()));
  }

  /** The slowest frame gives the deadline. */
  private Optional<Remedy> deadline(int flow) {
    return trials
        .placeSoonest(flow, spec(flow).withDeadline(MOST_DEADLINE - 1), run.cycle(flow))
        .map(paths -> paths.releasedLate().latestArrival())
        .filter(slots -> slots > spec(flow).deadline())
        .map(slots -> new Remedy.Deadline(slots, wording().deadline(spec(flow), slots)));
  }

  private Optional<Remedy> leaveOut(int flow, List<Integer> suspects) {
    List<Integer> lightest =
        suspects.stream()
            .sorted(Comparator.comparingInt(other -> spec(other).weight()))
            .limit(SUSPECTS_TRIED)
            .toList();
    return Stream.concat(
            lightest.stream().map(List::of),
            IntStream.rangeClosed(2, Math.min(MOST_LEFT_OUT, lightest.size()))
                .mapToObj(count -> lightest.subList(0, count)))
        .filter(others -> trials.place(flow, spec(flow), run.cycle(flow), others).isPresent())
        .findFirst()
        .map(others -> new Remedy.LeaveOut(List.copyOf(others), wording().flows(others).text()));
  }

  private Flow spec(int flow) {
    return run.tecg().flow(flow);
  }

  private Wording wording() {
    return new Wording(run.tecg().problem());
  }
}

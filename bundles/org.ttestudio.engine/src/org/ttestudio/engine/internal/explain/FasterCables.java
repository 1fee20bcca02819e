package org.ttestudio.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Remedy;

/** The remedies that would speed one cable up, before any is tried. */
public final class FasterCables {
  private static final int RATES_TRIED = 2;

  private FasterCables() {}

  /** The link, and its way back if that has the same rate, at the next powers of ten. */
  public static Stream<Remedy.Rate> at(Problem problem, int index) {
    Link link = problem.links().get(index);
    List<Integer> cable =
        IntStream.range(0, problem.links().size())
            .filter(
                other ->
                    Part.ofCable(link).carries(problem.links().get(other))
                        && problem.links().get(other).bitsPerSecond() == link.bitsPerSecond())
            .boxed()
            .toList();
    return LongStream.iterate(1_000_000, rate -> rate <= 100_000_000_000L, rate -> 10 * rate)
        .filter(rate -> rate > link.bitsPerSecond())
        .limit(RATES_TRIED)
        .mapToObj(
            rate ->
                new Remedy.Rate(
                    cable,
                    rate,
                    problem
                        .linkName(cable.get(0))
                        .replace(" -> ", cable.size() > 1 ? " -- " : " -> "),
                    Wording.rate(rate)));
  }

  public static Problem with(Problem problem, Remedy.Rate remedy) {
    List<Link> links = new ArrayList<>(problem.links());
    remedy
        .links()
        .forEach(
            link ->
                links.set(
                    link,
                    links.get(link).toBuilder().bitsPerSecond(remedy.bitsPerSecond()).build()));
    return problem.toBuilder().links(links).build();
  }
}

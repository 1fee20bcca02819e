package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Some flows to schedule around the slots that are taken, with the edges that each frame may use.
 */
record Subproblem(Tecg tecg, Occupancy occupancy, List<Subproblem.Part> parts) {
  /** One flow: for each frame of its cycle, the edges. */
  record Part(int flow, FramePaths shape, List<List<Edge>> edges) {}

  /** With all edges, unless they hold more than {@code mostSlots} slots. */
  static Optional<Subproblem> complete(Run run, Occupancy occupancy, int[] flows, long mostSlots) {
    return build(run, occupancy, flows, mostSlots, Optional.empty());
  }

  /** With a sample of the edges that includes the current paths. */
  static Optional<Subproblem> sampled(
      Run run, Occupancy occupancy, int[] flows, long mostSlots, Snapshot current) {
    return build(run, occupancy, flows, mostSlots, Optional.of(current));
  }

  private static Optional<Subproblem> build(
      Run run, Occupancy occupancy, int[] flows, long mostSlots, Optional<Snapshot> sampleAround) {
    Tecg tecg = run.tecg();
    List<Part> parts = new ArrayList<>();
    long slots = 0;
    for (int flow : flows) {
      FramePaths shape = new FramePaths(tecg, flow, run.cycle(flow), 0);
      TimelyEdges timely =
          new TimelyEdges(tecg.topology(), tecg.widest(flow), occupancy.foldedBy(shape.cycle()));
      if (shape.frames() > mostSlots || (sampleAround.isEmpty() && timely.most() > 4 * mostSlots)) {
        return Optional.empty();
      }
      List<List<Edge>> edges = new ArrayList<>();
      for (int frame = 0; frame < shape.frames(); frame++) {
        int release = shape.release(frame);
        List<Edge> some =
            sampleAround.isEmpty()
                ? timely.all(release)
                : timely.sample(release, pathOf(sampleAround.get(), flow, frame));
        edges.add(some);
        slots += some.stream().mapToLong(edge -> shape.timing().hold(edge.link())).sum();
        if (slots > mostSlots) {
          return Optional.empty();
        }
      }
      if (edges.stream().noneMatch(List::isEmpty)) {
        parts.add(new Part(flow, shape, edges));
      }
    }
    return Optional.of(new Subproblem(tecg, occupancy, parts));
  }

  /** The edges of a frame in a schedule, whose pattern for the flow may be shorter. */
  static List<Edge> pathOf(Snapshot schedule, int flow, int frame) {
    if (!schedule.isAdmitted(flow)) {
      return List.of();
    }
    FramePaths paths = schedule.paths(flow);
    int own = frame % paths.frames();
    return IntStream.range(0, paths.hops(own))
        .mapToObj(
            hop -> new Edge(paths.link(own, hop), paths.postponement() + paths.start(own, hop)))
        .toList();
  }

  long edges() {
    return parts.stream().flatMap(part -> part.edges().stream()).mapToLong(List::size).sum();
  }
}

package org.ttestudio.diagram;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;

/** Schedules to draw. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("tte.root"));

  /** All classes, and a rejected flow. The scheduled one is not the first in the text. */
  static final String CLASSES =
      """
      network N slot 10 us rate 100 Mbps other none
      switch a, b endsystem s, d, e, f
      link s -- a link a -- b link b -- d link b -- e link a -- f
      flow status from s to d, e period 1 ms size 980 B class rc priority 3
      flow control from s to d period 1 ms size 105 B
      flow late from s to e period 4 ms deadline 1 us size 100 B class rc
      flow audio from s to e period 1 ms size 480 B class cbs priority 5
      flow log from f to d period 1 ms size 1230 B class be
      """;

  private Samples() {}

  static ScheduledSpec of(String text) {
    return answer(Request.of(Spec.of(text), Settings.of(Scheme.HFS, Solver.LLF)));
  }

  static ScheduledSpec answer(Request request) {
    try {
      return Pipeline.run(request, Monitor.SILENT).scheduled();
    } catch (FileProblem e) {
      throw new AssertionError(e);
    }
  }

  /** A ring of switches with chords and end systems, whose flows wrap around the hypercycle. */
  static ScheduledSpec mesh(int switches) {
    Random random = new Random(switches);
    StringBuilder text = new StringBuilder("network Mesh slot 1 us switch n0 ");
    for (int node = 1; node < switches; node++) {
      text.append("switch n%d link n%d -- n%d ".formatted(node, node, node - 1));
      text.append(
          node > 3
              ? "link n%d -- n%d endsystem computer%d link computer%d -- n%d "
                  .formatted(node, random.nextInt(node - 1), node, node, random.nextInt(node))
              : "");
    }
    for (int flow = 0; flow < 2 * switches; flow++) {
      text.append(
          "flow f%d from n%d to n%d period %d us offset %d us deadline 30 us size 200 B "
              .formatted(
                  flow,
                  flow % switches,
                  (flow + 1 + random.nextInt(switches - 1)) % switches,
                  8 + 4 * random.nextInt(2),
                  random.nextInt(12)));
    }
    return of(text.toString());
  }

  /** Flows from s to d, of which a -> b, with half of its slots reserved, has room for 8. */
  static String overloaded(int flows) {
    return "network N slot 1 us endsystem s, d switch a, b link s -- a link a -- b link b -- d reserve a -> b every 2 slots at 0 "
        + IntStream.range(0, flows)
            .mapToObj(flow -> "flow f" + flow + " from s to d period 16 us deadline 32 us\n")
            .collect(Collectors.joining());
  }
}

package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Searches as LLF does: it admits the next flow, and leads each of its frames from the source over
 * the lightest edge that is left. After a restart the frames that failed most go first, and every
 * frame tries its last path again.
 */
final class LlfBranching extends AbstractStrategy<IntVar>
    implements IMonitorContradiction, IMonitorRestart {
  private static final double FORGETTING = 0.8;

  /** A frame and what the search has learnt about it. */
  private static final class Choice {
    final FrameModel frame;
    final double[] weights;
    final boolean[] lastPath;
    double failures;

    Choice(FrameModel frame, double[] weights, boolean[] lastPath) {
      this.frame = frame;
      this.weights = weights;
      this.lastPath = lastPath;
    }
  }

  private final List<Choice> choices = new ArrayList<>();
  private final IStateInt firstOpen;
  private @Nullable Choice current;
  private long decisions;

  LlfBranching(Model model, List<BoolVar> admissions) {
    super(admissions.toArray(IntVar[]::new));
    firstOpen = model.getEnvironment().makeInt(0);
  }

  /** Adds the next frame, with a weight for each edge and the path to try first. */
  void add(FrameModel frame, ToDoubleFunction<Edge> weight, List<Edge> path) {
    boolean[] onPath = new boolean[frame.edges.size()];
    for (int edge = 0; edge < onPath.length; edge++) {
      onPath[edge] = path.contains(frame.edges.get(edge));
    }
    choices.add(new Choice(frame, frame.edges.stream().mapToDouble(weight).toArray(), onPath));
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    for (int index = firstOpen.get(); index < choices.size(); index++) {
      BoolVar next = nextVariable(choices.get(index));
      if (next != null) {
        firstOpen.set(index);
        current = choices.get(index);
        decisions++;
        return makeIntDecision(next, 1);
      }
    }
    return null;
  }

  long decisions() {
    return decisions;
  }

  private static @Nullable BoolVar nextVariable(Choice choice) {
    FrameModel frame = choice.frame;
    if (!frame.admitted.isInstantiatedTo(1)) {
      return frame.admitted.isInstantiated() ? null : frame.admitted;
    }
    int source = frame.flow().source();
    if (!frame.flow().isMulticast()) {
      return walk(choice, source, frame.flow().destinations().get(0), frame::leaving, frame::head);
    }
    // A tree may leave a node by many edges, but enters it by one.
    return frame.flow().destinations().stream()
        .map(node -> walk(choice, node, source, frame::entering, frame::tail))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The first edge that is still open on the way between two nodes. */
  private static @Nullable BoolVar walk(
      Choice choice,
      int from,
      int to,
      IntFunction<List<Integer>> edges,
      IntUnaryOperator otherEnd) {
    List<BoolVar> takes = choice.frame.takes;
    for (int node = from; node != to; ) {
      int best = -1;
      for (int edge : edges.apply(node)) {
        if (takes.get(edge).contains(1) && (best < 0 || isBetter(choice, edge, best))) {
          best = edge;
        }
      }
      if (!takes.get(best).isInstantiated()) {
        return takes.get(best);
      }
      for (int edge : edges.apply(node)) {
        choice.lastPath[edge] = edge == best;
      }
      node = otherEnd.applyAsInt(best);
    }
    return null;
  }

  private static boolean isBetter(Choice choice, int edge, int other) {
    return choice.lastPath[edge] != choice.lastPath[other]
        ? choice.lastPath[edge]
        : choice.weights[edge] < choice.weights[other];
  }

  @Override
  public void onContradiction(ContradictionException contradiction) {
    if (current != null) {
      current.failures++;
    }
  }

  @Override
  public void afterRestart() {
    choices.sort(Comparator.comparingDouble(choice -> -choice.failures));
    choices.forEach(choice -> choice.failures *= FORGETTING);
    firstOpen.set(0);
  }
}

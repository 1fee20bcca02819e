package org.ttestudio.engine.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.ttestudio.engine.problem.Periods;

/** Posts Boolean constraints in the forms that clause learning explains best. */
final class Clauses {
  /** Up to this many variables, a clause for each pair is cheaper than a grid. */
  private static final int PAIRWISE = 10;

  private static final long LARGEST_SUM = 10_000_000;

  private final Model model;
  private long assignments;
  private final IVariableMonitor<BoolVar> counter = (variable, event) -> assignments++;

  Clauses(Model model) {
    this.model = model;
  }

  BoolVar variable() {
    BoolVar variable = model.boolVar("");
    variable.addMonitor(counter);
    return variable;
  }

  /** How often a variable has got a value, by a decision or by propagation. */
  long assignments() {
    return assignments;
  }

  void impliesAny(BoolVar premise, List<BoolVar> choices) {
    model.addClauses(choices.toArray(BoolVar[]::new), new BoolVar[] {premise});
  }

  void allImply(List<BoolVar> premises, BoolVar conclusion) {
    model.addClauses(new BoolVar[] {conclusion}, premises.toArray(BoolVar[]::new));
  }

  void any(List<BoolVar> choices) {
    model.addClauses(choices.toArray(BoolVar[]::new), new BoolVar[0]);
  }

  void notBoth(BoolVar first, BoolVar second) {
    model.addClauses(new BoolVar[0], new BoolVar[] {first, second});
  }

  void atMostOne(List<BoolVar> choices) {
    if (choices.size() > PAIRWISE) {
      atMostOneInGrid(choices);
      return;
    }
    for (int second = 1; second < choices.size(); second++) {
      for (int first = 0; first < second; first++) {
        notBoth(choices.get(first), choices.get(second));
      }
    }
  }

  /**
   * Lays the choices out in a grid, of which at most one row and one column are in use (Chen's
   * product encoding). Clauses propagate several times as fast as Choco's sum, and give shorter
   * reasons.
   */
  private void atMostOneInGrid(List<BoolVar> choices) {
    int width = (int) Math.ceil(Math.sqrt(choices.size()));
    List<BoolVar> columns = Stream.generate(this::variable).limit(width).toList();
    List<BoolVar> rows =
        Stream.generate(this::variable).limit((choices.size() + width - 1) / width).toList();
    for (int index = 0; index < choices.size(); index++) {
      impliesAny(choices.get(index), List.of(rows.get(index / width)));
      impliesAny(choices.get(index), List.of(columns.get(index % width)));
    }
    atMostOne(rows);
    atMostOne(columns);
  }

  /**
   * Requires the sum of the amounts of the true variables to be at most, or at least, a limit.
   * Choco counts in ints, so large amounts are scaled down, and rounded so as to cut off nothing.
   */
  void weighted(List<BoolVar> variables, long[] amounts, boolean atMost, long limit) {
    long total = Arrays.stream(amounts).sum();
    if (atMost ? total <= limit : limit <= 0) {
      return;
    }
    if (atMost ? limit < 0 : total < limit) {
      model.falseConstraint().post();
      return;
    }
    long unit = Math.max(1 + total / LARGEST_SUM, Arrays.stream(amounts).reduce(0, Periods::gcd));
    LongUnaryOperator scaled =
        amount -> atMost ? Math.floorDiv(amount, unit) : -Math.floorDiv(-amount, unit);
    int[] coefficients = Arrays.stream(amounts).map(scaled).mapToInt(Math::toIntExact).toArray();
    model
        .scalar(
            variables.toArray(BoolVar[]::new),
            coefficients,
            atMost ? "<=" : ">=",
            Math.toIntExact(scaled.applyAsLong(limit)))
        .post();
  }
}

package org.ttestudio.engine.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.problem.Periods;

/** Posts Boolean constraints in the forms that clause learning explains best. */
final class Clauses {
  /** Up to this many variables, a clause for each pair is cheaper than a sum. */
  private static final int PAIRWISE = 10;

  private static final long LARGEST_SUM = 10_000_000;

  private final Model model;

  Clauses(Model model) {
    this.model = model;
  }

  BoolVar variable() {
    return model.boolVar("");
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
      model.sum(choices.toArray(BoolVar[]::new), "<=", 1).post();
      return;
    }
    for (int second = 1; second < choices.size(); second++) {
      for (int first = 0; first < second; first++) {
        notBoth(choices.get(first), choices.get(second));
      }
    }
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

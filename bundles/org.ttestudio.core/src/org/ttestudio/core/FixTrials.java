package org.ttestudio.core;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;

/**
 * Lets only those fixes through that bring no new error. A rule cannot know that of its fix, so
 * each is applied, and the result is checked like any spec. That is done when a fix is first asked
 * for.
 */
final class FixTrials {
  /** Whoever lists the fixes of all diagnostics has at most this much text checked. */
  private static final long MOST_CHARS_IN_PASSING = 2_000_000;

  /** Checking even the shortest spec costs as much as this. */
  private static final int LEAST_CHARS = 10_000;

  private final String text;
  private final List<Diagnostic> untried;
  private final Function<String, List<Diagnostic>> check;
  private final Map<Diagnostic, List<Fix>> sound = new ConcurrentHashMap<>();

  FixTrials(String text, List<Diagnostic> untried, Function<String, List<Diagnostic>> check) {
    this.text = text;
    this.untried = untried;
    this.check = check;
  }

  /** With their sound fixes; in a large spec, the later ones with none. */
  List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>();
    long chars = 0;
    for (Diagnostic each : untried) {
      chars += (long) each.fixes().size() * Math.max(LEAST_CHARS, text.length());
      all.add(
          new Diagnostic(
              each.severity(),
              each.span(),
              each.message(),
              chars <= MOST_CHARS_IN_PASSING ? new OnDemand(each) : List.of()));
    }
    return List.copyOf(all);
  }

  List<Fix> fixes(Span span, String message) {
    return untried.stream()
        .filter(each -> each.span().equals(span) && each.message().equals(message))
        .findFirst()
        .map(this::fixes)
        .orElse(List.of());
  }

  private List<Fix> fixes(Diagnostic diagnostic) {
    return sound.computeIfAbsent(
        diagnostic,
        unused -> diagnostic.fixes().stream().filter(fix -> isSound(fix, diagnostic)).toList());
  }

  /** Errors are told apart by their places, since their words may name a line or suggest a name. */
  private boolean isSound(Fix fix, Diagnostic mended) {
    List<Integer> others = new ArrayList<>();
    untried.stream()
        .filter(each -> each.isError() && !each.equals(mended))
        .forEach(each -> others.add(fix.moved(each.span().offset())));
    // What lies behind the last error of a list that was cut short is not known.
    int known = Reporter.isCutShort(untried) ? others.get(others.size() - 1) : Integer.MAX_VALUE;
    return check.apply(fix.applyTo(text)).stream()
        .filter(each -> each.isError() && each.span().offset() <= known)
        .allMatch(each -> others.remove(Integer.valueOf(each.span().offset())));
  }

  private final class OnDemand extends AbstractList<Fix> {
    private final Diagnostic diagnostic;

    OnDemand(Diagnostic diagnostic) {
      this.diagnostic = diagnostic;
    }

    @Override
    public Fix get(int index) {
      return fixes(diagnostic).get(index);
    }

    @Override
    public int size() {
      return fixes(diagnostic).size();
    }
  }
}

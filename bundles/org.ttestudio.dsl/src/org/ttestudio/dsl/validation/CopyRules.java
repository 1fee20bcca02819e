package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Term;
import org.ttestudio.dsl.meaning.Terms;
import org.ttestudio.model.spec.Copies;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowAttribute;

/** Copies take different routes, so they exclude the attributes that bind a flow to one. */
final class CopyRules {
  private CopyRules() {}

  static void check(Flow flow, Reporter reporter) {
    boolean hasCopies =
        Attributes.find(flow.getAttributes(), Copies.class)
            .filter(copies -> copies.getAmount().compareTo(BigDecimal.ONE) > 0)
            .isPresent();
    if (!hasCopies) {
      return;
    }
    Set<Term> seen = new HashSet<>();
    for (FlowAttribute attribute : flow.getAttributes()) {
      Term term = Terms.of(attribute);
      Optional<Term.Conflict> conflict = term.conflictWithCopies();
      if (conflict.isPresent() && seen.add(term)) {
        Span span = Span.of(attribute);
        reporter.error(span, conflict.get().message(), new Fix(conflict.get().fix(), span, ""));
      }
    }
  }
}

package org.ttestudio.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.Term;
import org.ttestudio.dsl.meaning.Terms;
import org.ttestudio.model.spec.AnyOffset;
import org.ttestudio.model.spec.NoOtherTraffic;
import org.ttestudio.model.spec.OtherShare;
import org.ttestudio.model.spec.SpecPackage;

/** The rules on what may be declared or given only once. */
final class RepeatRules {
  private final Reporter reporter;
  private final LineIndex lines;

  RepeatRules(Reporter reporter, LineIndex lines) {
    this.reporter = reporter;
    this.lines = lines;
  }

  void checkNames(List<? extends EObject> elements, EStructuralFeature name, String noun) {
    Map<Object, EObject> seen = new HashMap<>();
    for (EObject element : elements) {
      EObject first = seen.putIfAbsent(element.eGet(name), element);
      if (first != null && !reporter.isFull()) {
        reporter.error(
            Span.of(element, name),
            "a "
                + noun
                + " named "
                + Spelling.quote(element.eGet(name).toString())
                + " is already declared in line "
                + line(first)
                + "; rename or remove one");
      }
    }
  }

  /** Each kind of setting or attribute comes once, but for routes and the numbers of ports. */
  void checkKinds(List<? extends EObject> elements) {
    Map<EClass, EObject> seen = new HashMap<>();
    for (EObject element : elements) {
      if (Terms.find(element).filter(Term::mayRepeat).isPresent()) {
        continue;
      }
      EObject first =
          seen.putIfAbsent(
              element instanceof AnyOffset ? SpecPackage.Literals.OFFSET : element.eClass(),
              element);
      if (first != null && !reporter.isFull()) {
        report(element, first);
      }
    }
  }

  void report(EObject repeated, EObject first) {
    String words =
        repeated instanceof OtherShare
            ? "other share"
            : repeated instanceof NoOtherTraffic ? "other none" : Keywords.of(repeated);
    reporter.error(
        Span.of(repeated),
        "'" + words + "' is already given in line " + line(first) + "; remove one");
  }

  int line(EObject element) {
    return lines.line(Span.of(element).offset());
  }
}

package org.ttestudio.dsl.validation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.dsl.meaning.Terms;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowAttribute;
import org.ttestudio.model.spec.FlowClass;
import org.ttestudio.model.spec.Size;
import org.ttestudio.model.spec.SpecPackage;

/** The rules on which attributes a flow of each class needs, and which it cannot have. */
final class ClassRules {
  /** Other tools' words for the classes, in lower case. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "st",
          "tt",
          "tas",
          "tt",
          "scheduled",
          "tt",
          "afdx",
          "rc",
          "avb",
          "cbs",
          "qav",
          "cbs",
          "a",
          "cbs",
          "b",
          "cbs",
          "besteffort",
          "be",
          "best_effort",
          "be");

  private ClassRules() {}

  static void check(Flow flow, Damage damage, Reporter reporter) {
    String word = FlowClasses.of(flow);
    if (!FlowClasses.WORDS.contains(word)) {
      refuseWord(Attributes.find(flow.getAttributes(), FlowClass.class).orElseThrow(), reporter);
      return;
    }
    boolean isWhole = !damage.isCutShort(flow);
    for (FlowAttribute attribute : flow.getAttributes()) {

      String keyword = Terms.of(attribute).keyword();
      // A flow that is cut short may have lost its class.
      if (!FlowClasses.takes(word, keyword) && (isWhole || !word.equals(FlowClasses.SCHEDULED))) {
        Span span = Span.of(attribute);
        reporter.error(
            span,
            misfit(keyword, word),
            new Fix("Remove '" + keyword + "'", List.of(Lines.around(flow).removal(span))));
      }
    }
    if (isWhole
        && !word.equals(FlowClasses.SCHEDULED)
        && Attributes.find(flow.getAttributes(), Size.class).isEmpty()) {
      reporter.error(
          Span.of(flow, SpecPackage.Literals.FLOW__NAME),
          "flow "
              + flow.getName()
              + " has no size, which a flow of class "
              + word
              + " needs; add that of its largest packet, such as: size 200 B");
    }
  }

  private static String misfit(String keyword, String word) {
    return switch (keyword) {
      case "jitter" ->
          "a scheduled flow is sent in its slots, and has no jitter; remove 'jitter', or give the flow class rc, cbs or be";
      case "deadline" ->
          "a flow of class be has no deadline, since its delay has no bound; remove 'deadline', or give the flow class rc";
      default ->
          "a flow of class "
              + word
              + " may send at any time, so '"
              + keyword
              + "' means nothing for it; remove that, or give the flow class tt";
    };
  }

  private static void refuseWord(FlowClass unknown, Reporter reporter) {
    String word = unknown.getWord();
    Span span = Span.of(unknown, SpecPackage.Literals.FLOW_CLASS__WORD);
    Optional<String> meant =
        Optional.ofNullable(SYNONYMS.get(word.toLowerCase(Locale.ROOT)))
            .or(() -> Spelling.nearest(word, FlowClasses.WORDS));
    reporter.error(
        span,
        "unknown class "
            + Spelling.quote(word)
            + "; "
            + meant
                .map(near -> "did you mean '" + near + "'?")
                .orElse(
                    "use tt (scheduled), rc (rate-constrained), cbs (credit-shaped) or be (best effort)"),
        meant.map(List::of).orElse(FlowClasses.WORDS).stream()
            .map(each -> Fix.replace(span, each))
            .toArray(Fix[]::new));
  }
}

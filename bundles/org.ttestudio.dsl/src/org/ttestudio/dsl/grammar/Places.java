package org.ttestudio.dsl.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.model.spec.SpecPackage;

/**
 * The grammar as a graph of {@link Place}s, by Glushkov's construction. No rule calls itself, so
 * the paths of the graph are exactly the statements.
 */
public final class Places {
  public static final Grammar GRAMMAR = load();

  /** Where {@code network NAME} starts. */
  public static final Set<Place> HEAD =
      whole(((Group) rule("Network").getAlternatives()).getElements().get(0));

  /** Where the statements start. */
  public static final Set<Place> STATEMENTS = whole(rule("Statement").getAlternatives());

  /** The places at which a part of a rule may start and end, and whether it may be left out. */
  private record Part(Set<Place> first, Set<Place> last, boolean optional) {
    static final Part EMPTY = new Part(Set.of(), Set.of(), true);

    static Part of(Role role, Set<String> tokens) {
      Set<Place> place = Set.of(new Place(role, tokens));
      return new Part(place, place, false);
    }

    Part or(Part other) {
      return new Part(
          union(first, other.first), union(last, other.last), optional || other.optional);
    }

    Part then(Part other) {
      last.forEach(place -> place.leadTo(other.first));
      return new Part(
          optional ? union(first, other.first) : first,
          other.optional ? union(last, other.last) : other.last,
          optional && other.optional);
    }
  }

  private Places() {}

  /** The given places and all that come after them, the nearest first. */
  public static List<Place> reachable(Set<Place> start) {
    Set<Place> seen = new LinkedHashSet<>(start);
    List<Place> places = new ArrayList<>(start);
    for (int index = 0; index < places.size(); index++) {
      places.get(index).next().stream().filter(seen::add).forEach(places::add);
    }
    return places;
  }

  /** The keywords and terminals that a rule for one word takes. */
  public static Set<String> tokensOf(String rule) {
    return tokens(part(rule(rule).getAlternatives(), Role.KEYWORD));
  }

  private static Set<Place> whole(AbstractElement element) {
    Part part = part(element, Role.KEYWORD);
    part.last().forEach(place -> place.leadTo(Set.of(Place.END)));
    return part.first();
  }

  /** A keyword at the start of the element gets the role; in a unit, every word does. */
  private static Part part(AbstractElement element, Role role) {
    Part part = once(element, role);
    if (GrammarUtil.isMultipleCardinality(element)) {
      part.last().forEach(place -> place.leadTo(part.first()));
    }
    return GrammarUtil.isOptionalCardinality(element) ? part.or(Part.EMPTY) : part;
  }

  private static Part once(AbstractElement element, Role role) {
    if (element instanceof Keyword keyword) {
      return Part.of(role, Set.of(keyword.getValue()));
    }
    if (element instanceof RuleCall call) {
      return called(call.getRule(), role);
    }
    if (element instanceof CrossReference reference) {
      return part(reference.getTerminal(), role);
    }
    if (element instanceof Assignment assignment) {
      return switch (assignment.getFeature()) {
        case "attributes" -> part(assignment.getTerminal(), Role.ATTRIBUTE);
        case "unit" -> part(assignment.getTerminal(), Role.UNIT);
        default -> part(assignment.getTerminal(), role);
      };
    }
    if (element instanceof Alternatives choice) {
      return choice.getElements().stream()
          .map(each -> part(each, role))
          .reduce(Part::or)
          .orElseThrow();
    }
    Part sequence = Part.EMPTY;
    if (element instanceof Group group) {
      for (AbstractElement each : group.getElements()) {
        sequence =
            sequence.then(
                part(each, sequence.optional() || role == Role.UNIT ? role : Role.KEYWORD));
      }
    }
    return sequence;
  }

  private static Part called(AbstractRule rule, Role role) {
    if (rule instanceof TerminalRule) {
      return Part.of(role == Role.UNIT ? role : Role.VALUE, Set.of(rule.getName()));
    }
    return rule.getName().equals("Name")
        ? Part.of(Role.NAME, tokensOf("Name"))
        : part(rule.getAlternatives(), role);
  }

  private static Set<String> tokens(Part word) {
    return word.first().stream()
        .flatMap(place -> place.tokens().stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Set<Place> union(Set<Place> first, Set<Place> second) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(Stream.concat(first.stream(), second.stream()).toList()));
  }

  private static AbstractRule rule(String name) {
    return GrammarUtil.findRuleForName(GRAMMAR, name);
  }

  /** Without the language's injector, whose services need these places themselves. */
  private static Grammar load() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(SpecPackage.eNS_URI, SpecPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new GrammarProvider("org.ttestudio.dsl.Tte", () -> resources).getGrammar(Place.END);
  }
}

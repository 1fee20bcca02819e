package org.ttestudio.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.core.LinkPlaces;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.SpecPackage;

/**
 * Where a node, a link or a flow is declared and used, as far as the statements are whole. A link
 * is used by reservations and routes.
 *
 * @param places the declarations too, in the order of the text
 */
public record References(Subject subject, List<Span> declarations, List<Span> places) {
  public static final String NOTHING_TO_FIND =
      "Put the caret on the name of a node or a flow, or on a link's arrow.";

  /**
   * What is looked for, by name, so that it outlasts a change of the text.
   *
   * @param names for a link, its one or two directions
   */
  public record Subject(OutlineItem.Kind kind, List<String> names) {
    /** Such as "link a -- b". */
    public String title() {
      return kind.name().toLowerCase(Locale.ROOT)
          + " "
          + (names.size() > 1 ? names.get(0).replace("->", "--") : names.get(0));
    }
  }

  /** Those of the name at the offset, or else of the link or the reservation there. */
  public static Optional<References> at(Spec spec, int offset) {
    return Symbol.inWholeStatements(spec.parsed(), offset)
        .flatMap(symbol -> subjectOf(spec, symbol))
        .or(
            () ->
                Optional.of(LinkPlaces.at(spec, offset))
                    .filter(names -> !names.isEmpty())
                    .map(names -> new Subject(OutlineItem.Kind.LINK, names)))
        .map(subject -> of(spec, subject));
  }

  private static Optional<Subject> subjectOf(Spec spec, Symbol symbol) {
    return Stream.of(OutlineItem.Kind.NODE, OutlineItem.Kind.FLOW)
        .map(kind -> new Subject(kind, List.of(symbol.name())))
        .filter(subject -> declaration(spec, subject).equals(Optional.of(symbol.declaration())))
        .findFirst();
  }

  /** None if the spec no longer declares it. */
  public static References of(Spec spec, Subject subject) {
    if (subject.kind() == OutlineItem.Kind.LINK && spec.parsed().network().isPresent()) {
      return ofLink(spec.parsed().network().get(), subject);
    }
    Optional<Span> declaration = declaration(spec, subject);
    return new References(
        subject,
        declaration.stream().toList(),
        inOrder(
            declaration
                .flatMap(span -> Symbol.inWholeStatements(spec.parsed(), span.offset()))
                .map(Symbol::occurrences)
                .orElse(List.of())));
  }

  private static Optional<Span> declaration(Spec spec, Subject subject) {
    String name = subject.names().get(0);
    return subject.kind() == OutlineItem.Kind.FLOW
        ? spec.declarationOfFlow(name)
        : spec.parsed().network().stream()
            .flatMap(network -> Attributes.nodes(network).stream())
            .filter(node -> node.getName().equals(name))
            .findFirst()
            .map(Span::of);
  }

  private static References ofLink(Network network, Subject subject) {
    List<Span> declarations = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Connection each : Attributes.all(network.getStatements(), Connection.class)) {
      if (Direction.namesOf(each).stream().anyMatch(subject.names()::contains)) {
        Span ends =
            Span.of(each, SpecPackage.Literals.CONNECTION__FROM)
                .through(Span.of(each, SpecPackage.Literals.CONNECTION__TO));
        places.add(ends);
        if (each instanceof Link) {
          declarations.add(ends);
        }
      }
    }
    for (Flow flow : Attributes.all(network.getStatements(), Flow.class)) {
      Attributes.all(flow.getAttributes(), Route.class)
          .forEach(route -> places.addAll(hops(route, subject)));
    }
    return new References(subject, declarations, inOrder(places));
  }

  /** From the text, since the model lacks a stop that is unknown. */
  private static List<Span> hops(Route route, Subject subject) {
    List<INode> stops =
        NodeModelUtils.findNodesForFeature(route, SpecPackage.Literals.ROUTE__NODES);
    return IntStream.range(1, stops.size())
        .filter(
            stop ->
                subject
                    .names()
                    .contains(
                        NodeModelUtils.getTokenText(stops.get(stop - 1))
                            + " -> "
                            + NodeModelUtils.getTokenText(stops.get(stop))))
        .mapToObj(stop -> Span.of(stops.get(stop - 1)).through(Span.of(stops.get(stop))))
        .toList();
  }

  private static List<Span> inOrder(List<Span> places) {
    return places.stream().sorted(Comparator.comparingInt(Span::offset)).toList();
  }

  /** The places that are no declaration. */
  public List<Span> uses() {
    return places.stream().filter(place -> !declarations.contains(place)).toList();
  }
}

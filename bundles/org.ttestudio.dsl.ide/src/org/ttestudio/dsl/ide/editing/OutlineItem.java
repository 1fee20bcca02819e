package org.ttestudio.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.SpecPackage;

/** An entry of a spec's outline: a group, or one thing in it. */
public record OutlineItem(Kind kind, String label, Span span, List<OutlineItem> children) {
  /** What the entry, or its group, holds. */
  public enum Kind {
    NODE,
    LINK,
    FLOW
  }

  public static List<OutlineItem> of(Network network) {
    List<Node> nodes = Attributes.nodes(network);
    return Stream.of(
            group(
                Kind.NODE,
                "Switches",
                nodes.stream().filter(Attributes::forwards).toList(),
                Node::getName,
                Span::of),
            group(
                Kind.NODE,
                "End systems",
                nodes.stream().filter(node -> !Attributes.forwards(node)).toList(),
                Node::getName,
                Span::of),
            group(
                Kind.LINK,
                "Links",
                Attributes.all(network.getStatements(), Link.class),
                OutlineItem::ends,
                Span::of),
            group(
                Kind.LINK,
                "Reservations",
                Attributes.all(network.getStatements(), Reservation.class),
                OutlineItem::ends,
                Span::of),
            flows(
                "Flows",
                network,
                word -> word.equals(FlowClasses.SCHEDULED) || !FlowClasses.WORDS.contains(word)),
            flows("Rate-constrained flows", network, FlowClasses.RATE_CONSTRAINED::equals),
            flows("Credit-shaped flows", network, FlowClasses.SHAPED::equals),
            flows("Best-effort flows", network, FlowClasses.BEST_EFFORT::equals))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<OutlineItem> flows(
      String title, Network network, Predicate<String> classes) {
    return group(
        Kind.FLOW,
        title,
        Attributes.all(network.getStatements(), Flow.class).stream()
            .filter(flow -> classes.test(FlowClasses.of(flow)))
            .toList(),
        Flow::getName,
        flow -> Span.of(flow, SpecPackage.Literals.FLOW__NAME));
  }

  private static <T> Optional<OutlineItem> group(
      Kind kind, String title, List<T> things, Function<T, String> label, Function<T, Span> span) {
    List<OutlineItem> items =
        things.stream()
            .map(thing -> new OutlineItem(kind, label.apply(thing), span.apply(thing), List.of()))
            .toList();
    return items.stream()
        .findFirst()
        .map(
            first -> new OutlineItem(kind, title + " (" + items.size() + ")", first.span(), items));
  }

  /** From the text, since a node may be unknown. */
  private static String ends(EObject connection) {
    String text = NodeModelUtils.getTokenText(NodeModelUtils.getNode(connection));
    return Token.scan(text, 0, text.length()).stream()
        .skip(1)
        .limit(3)
        .map(Token::text)
        .collect(Collectors.joining(" "));
  }
}

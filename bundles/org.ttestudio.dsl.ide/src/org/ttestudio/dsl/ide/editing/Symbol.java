package org.ttestudio.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.ParsedSpec;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;

/**
 * A named thing and all places where its name stands.
 *
 * @param here the occurrence that was asked about
 */
public record Symbol(
    String name, Span here, Span declaration, List<Span> occurrences, Set<String> siblings) {
  public static final String NOTHING_TO_RENAME =
      "Put the caret on the name of a node or a flow, in a spec without syntax errors.";

  /** The node, flow or network whose name is at the offset. */
  public static Optional<Symbol> at(ParsedSpec spec, int offset) {
    // A broken statement may hold the name too, and a rename would miss it.
    return inWholeStatements(spec, offset).filter(symbol -> spec.wellFormed());
  }

  /** The same, leaving out what broken statements say. */
  public static Optional<Symbol> inWholeStatements(ParsedSpec spec, int offset) {
    return spec.network()
        .flatMap(
            network ->
                IntStream.of(offset, offset - 1)
                    .mapToObj(
                        at ->
                            NodeModelUtils.findLeafNodeAtOffset(
                                NodeModelUtils.getNode(network), at))
                    .filter(
                        leaf ->
                            leaf != null
                                && !leaf.isHidden()
                                && (isReference(leaf) || isDeclaration(leaf)))
                    .findFirst()
                    .flatMap(leaf -> of(network, leaf)));
  }

  private static Optional<Symbol> of(Network network, ILeafNode leaf) {
    String name = leaf.getText();
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
    if (!isReference(leaf) && !(owner instanceof Node)) {
      Set<String> flows =
          Attributes.all(network.getStatements(), Flow.class).stream()
              .map(Flow::getName)
              .collect(Collectors.toSet());
      return Optional.of(
          new Symbol(
              name,
              Span.of(leaf),
              Span.of(leaf),
              List.of(Span.of(leaf)),
              owner instanceof Flow ? flows : Set.of()));
    }
    List<Node> nodes = Attributes.nodes(network);
    return nodes.stream()
        .filter(node -> node.getName().equals(name))
        .findFirst()
        .map(
            node -> {
              List<Span> occurrences = new ArrayList<>(List.of(Span.of(node)));
              for (ILeafNode other : NodeModelUtils.getNode(network).getLeafNodes()) {
                if (!other.isHidden() && isReference(other) && other.getText().equals(name)) {
                  occurrences.add(Span.of(other));
                }
              }
              return new Symbol(
                  name,
                  Span.of(leaf),
                  Span.of(node),
                  occurrences,
                  nodes.stream().map(Node::getName).collect(Collectors.toSet()));
            });
  }

  private static boolean isReference(ILeafNode leaf) {
    return leaf.getParent().getGrammarElement() instanceof CrossReference;
  }

  private static boolean isDeclaration(ILeafNode leaf) {
    return leaf.getParent().getGrammarElement() instanceof RuleCall call
        && call.getRule().getName().equals("Name");
  }

  /** Why the thing cannot have this name, if there is a reason. */
  public Optional<String> objectionTo(String newName) {
    if (!SpecParser.parse("network " + newName)
        .network()
        .map(network -> newName.equals(network.getName()))
        .orElse(false)) {
      return Optional.of("A name holds letters, digits and '_', and does not start with a digit.");
    }
    return !newName.equals(name) && siblings.contains(newName)
        ? Optional.of("The name " + newName + " is taken.")
        : Optional.empty();
  }

  public Fix rename(String newName) {
    return new Fix(
        "Rename " + name, occurrences.stream().map(span -> new Edit(span, newName)).toList());
  }
}

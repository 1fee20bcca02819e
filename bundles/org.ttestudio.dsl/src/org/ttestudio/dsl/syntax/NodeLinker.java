package org.ttestudio.dsl.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.BidiTreeIterator;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Statement;

/**
 * Resolves the names of nodes in one pass. A spec is one file with one scope, so it can do without
 * Xtext's proxies, which cost more than parsing does.
 */
public final class NodeLinker {
  private final Damage damage;
  private final Reporter reporter;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<CrossReference, EReference> features = new HashMap<>();
  private final Set<Statement> unresolved = new LinkedHashSet<>();
  private final Map<INode, Statement> unknown = new LinkedHashMap<>();

  private NodeLinker(Damage damage, Reporter reporter) {
    this.damage = damage;
    this.reporter = reporter;
  }

  /** Returns the statements that name an unknown node. */
  public static Set<Statement> link(Network network, Damage damage, Reporter reporter) {
    NodeLinker linker = new NodeLinker(damage, reporter);
    for (Node node : Attributes.nodes(network)) {
      linker.nodes.putIfAbsent(node.getName(), node);
    }
    for (Statement statement : network.getStatements()) {
      if (statement instanceof Flow
          || statement instanceof Connection
          || statement instanceof Device) {
        linker.linkAll(statement);
      }
    }
    UnknownNodes fixes = new UnknownNodes(linker.nodes.keySet(), List.copyOf(linker.unresolved));
    linker.unknown.forEach((name, user) -> linker.reportUnknown(name, user, fixes));
    return linker.unresolved;
  }

  private void linkAll(Statement statement) {
    BidiTreeIterator<INode> tree = NodeModelUtils.getNode(statement).getAsTreeIterable().iterator();
    while (tree.hasNext()) {
      if (tree.next() instanceof ICompositeNode name
          && name.getGrammarElement() instanceof CrossReference reference) {
        tree.prune();
        Node node = name.hasChildren() ? nodes.get(name.getLastChild().getText()) : null;
        if (node == null) {
          unresolved.add(statement);
          unknown.put(name, statement);
        } else {
          assign(
              name.getParent().getSemanticElement(),
              features.computeIfAbsent(reference, GrammarUtil::getReference),
              node);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // Every reference of the grammar is to a Node.
  private static void assign(EObject owner, EReference feature, Node node) {
    if (feature.isMany()) {
      // Keeps a repeated node, for validation to find.
      ((InternalEList<Node>) owner.eGet(feature)).addUnique(node);
    } else {
      owner.eSet(feature, node);
    }
  }

  private void reportUnknown(INode reference, Statement user, UnknownNodes declarations) {
    String name = NodeModelUtils.getTokenText(reference);
    if (reporter.isFull() || damage.mayDeclare(name)) {
      return;
    }
    Span span = Span.of(reference);
    String start = "unknown node " + Spelling.quote(name);
    Optional<String> near = Spelling.nearest(name, nodes.keySet());
    reporter.error(
        span,
        start
            + near.map(meant -> "; did you mean " + Spelling.quote(meant) + "?")
                .orElse("; declare it with 'switch' or 'endsystem'"),
        Stream.concat(
                near.map(meant -> Fix.replace(span, meant)).stream(),
                declarations.declaring(name, user).stream())
            .toArray(Fix[]::new));
  }
}

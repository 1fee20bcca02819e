package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.meaning.NewStatements;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.NodeGroup;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.Statement;

/** The fixes that declare a node, with the links that routes and reservations then need. */
final class UnknownNodes {
  private final Set<String> known;

  /** The names in each link, reservation and route of the statements that name an unknown node. */
  private final Map<EObject, List<String>> names = new LinkedHashMap<>();

  /** Takes those statements in the order of the text. */
  UnknownNodes(Set<String> known, List<Statement> unresolved) {
    this.known = known;
    for (Statement statement : unresolved) {
      for (ILeafNode leaf : NodeModelUtils.getNode(statement).getLeafNodes()) {
        if (!leaf.isHidden() && leaf.getParent().getGrammarElement() instanceof CrossReference) {
          EObject owner = leaf.getParent().getParent().getSemanticElement();
          if (owner instanceof Link || owner instanceof Reservation || owner instanceof Route) {
            names.computeIfAbsent(owner, unused -> new ArrayList<>()).add(leaf.getText());
          }
        }
      }
    }
  }

  /** The likelier kind comes first: a node with several neighbours is taken for a switch. */
  List<Fix> declaring(String name, Statement user) {
    List<String> linked = neighbours(name, true).toList();
    List<String> links =
        neighbours(name, false)
            .filter(other -> known.contains(other) && !linked.contains(other))
            .map(other -> "link " + other + " -- " + name)
            .toList();
    Fix endSystem = declaring("endsystem " + name, name + " as an end system", links, user);
    Fix forwarding = declaring("switch " + name, name + " as a switch", links, user);
    return linked.size() + links.size() > 1
        ? List.of(forwarding, endSystem)
        : List.of(endSystem, forwarding);
  }

  private static Fix declaring(String statement, String words, List<String> links, Statement user) {
    Edit node = NewStatements.add(List.of(statement), List.of(NodeGroup.class), user);
    if (links.isEmpty()) {
      return new Fix("Declare " + words, List.of(node));
    }
    Edit cables = NewStatements.add(links, List.of(Link.class, NodeGroup.class), user);
    return new Fix(
        "Declare "
            + words
            + ", with "
            + (links.size() > 2 ? links.size() + " links" : String.join(" and ", links)),
        cables.span().equals(node.span())
            ? List.of(
                NewStatements.add(
                    Stream.concat(Stream.of(statement), links.stream()).toList(),
                    List.of(NodeGroup.class),
                    user))
            : List.of(node, cables));
  }

  private Stream<String> neighbours(String name, boolean inLinks) {
    List<String> found = new ArrayList<>();
    names.forEach(
        (owner, stops) -> {
          int at = stops.indexOf(name);
          if (at >= 0 && (owner instanceof Link) == inLinks) {
            found.addAll(stops.subList(Math.max(0, at - 1), Math.min(stops.size(), at + 2)));
          }
        });
    return found.stream().filter(other -> !other.equals(name)).distinct();
  }
}

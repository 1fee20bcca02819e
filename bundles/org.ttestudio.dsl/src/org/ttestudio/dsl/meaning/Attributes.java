package org.ttestudio.dsl.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.NodeGroup;

/** Picks model elements by type out of the lists in which they may come in any order. */
public final class Attributes {
  private Attributes() {}

  public static <T> Optional<T> find(List<? extends EObject> elements, Class<T> type) {
    for (EObject element : elements) {
      if (type.isInstance(element)) {
        return Optional.of(type.cast(element));
      }
    }
    return Optional.empty();
  }

  public static <T> List<T> all(List<? extends EObject> elements, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (EObject element : elements) {
      if (type.isInstance(element)) {
        found.add(type.cast(element));
      }
    }
    return found;
  }

  public static List<Node> nodes(Network network) {
    List<Node> nodes = new ArrayList<>();
    for (NodeGroup group : all(network.getStatements(), NodeGroup.class)) {
      nodes.addAll(group.getNodes());
    }
    return nodes;
  }

  public static boolean forwards(Node node) {
    return ((NodeGroup) node.eContainer()).isForwarding();
  }
}

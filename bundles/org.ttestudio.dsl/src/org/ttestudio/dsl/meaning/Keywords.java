package org.ttestudio.dsl.meaning;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The keywords by the place where they may stand. */
public final class Keywords {
  public static final List<String> STATEMENTS =
      List.of(
          "flow",
          "link",
          "switch",
          "endsystem",
          "reserve",
          "slot",
          "rate",
          "mtu",
          "device",
          "devices",
          "vlans");
  public static final List<String> FLOW_ATTRIBUTES =
      List.of("period", "deadline", "offset", "size", "weight", "cyclic", "route", "address");
  public static final List<String> LINK_ATTRIBUTES = List.of("rate", "latency", "ports");
  public static final List<String> DEVICE_ATTRIBUTES =
      List.of("queues", "gates", "buffer", "address");

  /** The words after which a name follows, be it spelt like a keyword or not. */
  public static final Set<String> BEFORE_A_NAME =
      Set.of(
          ",",
          "--",
          "->",
          "network",
          "switch",
          "endsystem",
          "link",
          "reserve",
          "flow",
          "from",
          "to",
          "route",
          "device");

  private Keywords() {}

  /** The attributes that a statement with this keyword may have. */
  public static List<String> attributesOf(String statement) {
    return switch (statement) {
      case "flow" -> FLOW_ATTRIBUTES;
      case "link" -> LINK_ATTRIBUTES;
      case "device", "devices" -> DEVICE_ATTRIBUTES;
      default -> List.of();
    };
  }

  /** The keyword that a parsed statement or attribute starts with. */
  public static String of(EObject element) {
    for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return leaf.getText();
      }
    }
    throw new IllegalArgumentException("no text for " + element);
  }
}

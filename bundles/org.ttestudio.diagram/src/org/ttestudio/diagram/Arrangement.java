package org.ttestudio.diagram;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Where the user has put the topology's nodes, read from the session file that Sirius saved. */
final class Arrangement {
  private static final String XMI = "http://www.omg.org/XMI";

  /** Of the diagram being read, by the id of the node: where it is, and what it is called. */
  private final Map<String, Rectangle2D> bounds = new HashMap<>();

  private final Map<String, String> names = new HashMap<>();

  /** For each open element, the node that it is the view of; empty for all others. */
  private final Deque<String> open = new ArrayDeque<>();

  private boolean isTopology;
  private boolean isTouched;

  private Arrangement() {}

  /**
   * The id for bounds that the layout chose. Sirius keeps an id and changes the bounds, so the two
   * disagree once the user has moved or resized the node.
   */
  static String untouchedId(Rectangle2D box) {
    return String.format(
        Locale.ROOT,
        "laid_%.0f_%.0f_%.0f_%.0f",
        box.getX(),
        box.getY(),
        box.getWidth(),
        box.getHeight());
  }

  /**
   * The bounds of all nodes by name, or none if the user has moved none. A file that is absent or
   * damaged has none either: it is about to be replaced.
   */
  static Map<String, Rectangle2D> read(Path aird) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (Reader in = new InputStreamReader(Files.newInputStream(aird), StandardCharsets.UTF_8)) {
      return new Arrangement().firstTopology(factory.createXMLStreamReader(in));
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      return Map.of();
    }
  }

  private Map<String, Rectangle2D> firstTopology(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
        if (isTopology && xml.getLocalName().equals("DSemanticDiagram")) {
          return places();
        }
      }
    }
    return Map.of();
  }

  private void enter(XMLStreamReader xml) {
    String element = xml.getLocalName();
    String parent = Objects.requireNonNullElse(open.peek(), "");
    // A node's view also has the attribute xmi:type, so the namespace must be looked at.
    boolean isNode =
        element.equals("children") && attribute(xml, "", "type").equals(Aird.NODE_VIEW);
    open.push(isNode ? attribute(xml, "", "element") : "");
    switch (element) {
      case "DSemanticDiagram" -> {
        bounds.clear();
        names.clear();
        isTopology = false;
        isTouched = false;
      }
      case "target" -> isTopology |= attribute(xml, XMI, "type").endsWith(":Topology");
      case "ownedDiagramElements" ->
          names.put(attribute(xml, "", "uid"), attribute(xml, "", "name"));
      case "layoutConstraint" -> {
        if (!parent.isEmpty()) {
          Rectangle2D box =
              new Rectangle2D.Double(
                  number(xml, "x"), number(xml, "y"), number(xml, "width"), number(xml, "height"));
          bounds.put(parent, box);
          isTouched |= !attribute(xml, XMI, "id").equals(untouchedId(box));
        }
      }
      default -> {}
    }
  }

  private Map<String, Rectangle2D> places() {
    Map<String, Rectangle2D> places = new HashMap<>();
    bounds.forEach((id, box) -> places.put(names.getOrDefault(id, ""), box));
    places.remove("");
    return isTouched ? places : Map.of();
  }

  /** Sirius leaves out a 0, and the size of a node that fits itself to its label. */
  private static int number(XMLStreamReader xml, String name) {
    String text = attribute(xml, "", name);
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  private static String attribute(XMLStreamReader xml, String namespace, String name) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      if (xml.getAttributeLocalName(index).equals(name)
          && Objects.requireNonNullElse(xml.getAttributeNamespace(index), "").equals(namespace)) {
        return xml.getAttributeValue(index);
      }
    }
    return "";
  }
}

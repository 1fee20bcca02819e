package org.ttestudio.replay;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element by local names, with its text and its children. It notes if it is read. */
final class XmlNode {
  private final String name;
  private final int line;
  private final List<XmlNode> children = new ArrayList<>();
  private String text = "";
  private boolean read;

  private XmlNode(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** A root above the file's top elements, of which NETCONF content has several. */
  static XmlNode parse(String content) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    String bare =
        content.startsWith("<?xml") ? content.substring(content.indexOf('>') + 1) : content;
    XMLStreamReader in =
        factory.createXMLStreamReader(new StringReader("<config>" + bare + "</config>"));
    Deque<XmlNode> open = new ArrayDeque<>(List.of(new XmlNode("", 0)));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlNode node = new XmlNode(in.getLocalName(), in.getLocation().getLineNumber());
        open.element().children.add(node);
        open.push(node);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS && !in.isWhiteSpace()) {
        XmlNode node = open.element();
        node.text = node.text.isEmpty() ? in.getText() : node.text + in.getText();
      }
    }
    return open.element().children.get(0);
  }

  /** The elements at a path of names below this one. */
  List<XmlNode> all(String... path) {
    List<XmlNode> found = List.of(this);
    for (String step : path) {
      List<XmlNode> next = new ArrayList<>();
      for (XmlNode node : found) {
        for (int index = 0; index < node.children.size(); index++) {
          XmlNode child = node.children.get(index);
          if (child.name.equals(step)) {
            child.read = true;
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  boolean has(String... path) {
    return !all(path).isEmpty();
  }

  String text() {
    return text.strip();
  }

  Optional<String> optional(String... path) {
    return has(path) ? Optional.of(value(path)) : Optional.empty();
  }

  String value(String... path) {
    List<XmlNode> found = all(path);
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          name + " in line " + line + " needs one " + String.join("/", path));
    }
    return found.get(0).text();
  }

  long number(String... path) {
    return Long.parseLong(value(path));
  }

  /** Counts a child as read only if it has this value, apart from a prefix. */
  void expect(String child, String value) {
    for (XmlNode node : children) {
      if (node.name.equals(child)) {
        node.read |= node.text().substring(node.text().indexOf(':') + 1).equals(value);
      }
    }
  }

  /** Adds the name and first line of the elements that are neither read nor among the labels. */
  void collectUnread(Set<String> labels, Map<String, Integer> unread) {
    for (XmlNode child : children) {
      if (child.read) {
        child.collectUnread(labels, unread);
      } else if (!labels.contains(child.name)) {
        unread.putIfAbsent(
            "<" + child.name + ">" + child.text() + " in <" + name + ">", child.line);
      }
    }
  }
}

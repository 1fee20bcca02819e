package org.ttestudio.replay.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element by local names, with its text and its children. It notes if it is read. */
final class XmlNode {
  private static final XMLInputFactory FACTORY = factory();

  private final String name;
  private final int line;
  private List<XmlNode> children = List.of();
  private String text = "";
  private boolean read;

  private XmlNode(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /**
   * Aalto reads the hundreds of megabytes of a large network in half the time of Java's own parser.
   */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    // Else a fault in a text would be thrown unchecked.
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    return factory;
  }

  /** A root above the file's top elements, of which NETCONF content has several. */
  static XmlNode parse(String content) throws XMLStreamException {
    String bare =
        content.startsWith("<?xml") ? content.substring(content.indexOf('>') + 1) : content;
    XMLStreamReader in = FACTORY.createXMLStreamReader(joined("<config>", bare, "</config>"));
    Deque<XmlNode> open = new ArrayDeque<>(List.of(new XmlNode("", 0)));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlNode node = new XmlNode(in.getLocalName(), in.getLocation().getLineNumber());
        open.element().add(node);
        open.push(node);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && !in.isWhiteSpace()) {
        XmlNode node = open.element();
        node.text = node.text.isEmpty() ? in.getText() : node.text + in.getText();
      }
    }
    in.close();
    return open.element().children.get(0);
  }

  private static InputStream joined(String... parts) {
    return new SequenceInputStream(
        Collections.enumeration(
            Stream.of(parts)
                .map(part -> new ByteArrayInputStream(part.getBytes(StandardCharsets.UTF_8)))
                .toList()));
  }

  private void add(XmlNode child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(6);
    }
    children.add(child);
  }

  /** The elements at a path of names below this one. */
  List<XmlNode> all(String... path) {
    List<XmlNode> found = new ArrayList<>(1);
    collect(path, 0, found);
    return found;
  }

  private void collect(String[] path, int step, List<XmlNode> found) {
    for (int index = 0; index < children.size(); index++) {
      XmlNode child = children.get(index);
      if (child.name.equals(path[step])) {
        child.read = true;
        if (step + 1 == path.length) {
          found.add(child);
        } else {
          child.collect(path, step + 1, found);
        }
      }
    }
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
    try {
      return Long.parseLong(value(path));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          name + " in line " + line + " needs a whole number as " + String.join("/", path), e);
    }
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

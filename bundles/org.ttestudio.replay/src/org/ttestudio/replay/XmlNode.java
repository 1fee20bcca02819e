package org.ttestudio.replay;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element by local names, with its text and its children. */
record XmlNode(String name, StringBuilder text, List<XmlNode> children) {
  /** A root above the file's top elements, of which NETCONF content has several. */
  static XmlNode parse(String content) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader in =
        factory.createXMLStreamReader(
            new StringReader(
                "<config>" + content.replaceFirst("^<\\?xml[^>]*>", "") + "</config>"));
    Deque<XmlNode> open =
        new ArrayDeque<>(List.of(new XmlNode("", new StringBuilder(0), new ArrayList<>())));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        XmlNode node = new XmlNode(in.getLocalName(), new StringBuilder(0), new ArrayList<>());
        open.element().children().add(node);
        open.push(node);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS && !in.isWhiteSpace()) {
        open.element().text().append(in.getText());
      }
    }
    return open.element().children().get(0);
  }

  /** The elements at a path of names below this one. */
  List<XmlNode> all(String... path) {
    List<XmlNode> found = List.of(this);
    for (String step : path) {
      List<XmlNode> next = new ArrayList<>();
      found.forEach(
          node ->
              node.children()
                  .forEach(
                      child -> {
                        if (child.name().equals(step)) {
                          next.add(child);
                        }
                      }));
      found = next;
    }
    return found;
  }

  String value(String... path) {
    List<XmlNode> found = all(path);
    if (found.size() != 1) {
      throw new IllegalArgumentException(name + " needs one " + String.join("/", path));
    }
    return found.get(0).text().toString().strip();
  }

  long number(String... path) {
    return Long.parseLong(value(path));
  }
}

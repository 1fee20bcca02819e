package org.ttestudio.devices.yang;

import java.io.StringWriter;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML: YANG data, or a NETCONF edit. */
final class Xml {
  private final XMLStreamWriter out;
  private final boolean edit;
  private int depth;
  private boolean begun;

  private interface Step {
    void take() throws XMLStreamException;
  }

  private Xml(XMLStreamWriter out, boolean edit) {
    this.out = out;
    this.edit = edit;
  }

  static String data(Consumer<Xml> content) {
    return text(content, false);
  }

  /** The same elements, with the operations that clear an earlier configuration away. */
  static String edit(Consumer<Xml> content) {
    return text(content, true);
  }

  private static String text(Consumer<Xml> content, boolean edit) {
    StringWriter text = new StringWriter();
    inMemory(
        () -> {
          XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
          content.accept(new Xml(out, edit));
          out.flush();
        });
    return text.append('\n').toString();
  }

  private static void inMemory(Step step) {
    try {
      step.take();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
  }

  boolean isEdit() {
    return edit;
  }

  /** In an edit, the element just started takes the place of the device's, with all it holds. */
  Xml replacing() {
    return edit ? operation("replace") : this;
  }

  /** The element just started is to go, if the device has it. For edits only. */
  Xml removing() {
    return operation("remove");
  }

  private Xml operation(String name) {
    return namespace("nc", "urn:ietf:params:xml:ns:netconf:base:1.0")
        .attribute("nc:operation", name);
  }

  /** Starts an element on a new line. */
  Xml open(String name) {
    if (begun) {
      newLine();
    }
    begun = true;
    inMemory(() -> out.writeStartElement(name));
    depth++;
    return this;
  }

  /** Declares a namespace on the element just started; the default one for an empty prefix. */
  Xml namespace(String prefix, String uri) {
    return attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
  }

  private Xml attribute(String name, String value) {
    inMemory(() -> out.writeAttribute(name, value));
    return this;
  }

  /** An element with a value, on a line of its own. */
  Xml leaf(String name, Object value) {
    newLine();
    return inline(name, value);
  }

  /** The same, on the current line. */
  Xml inline(String name, Object value) {
    inMemory(
        () -> {
          out.writeStartElement(name);
          out.writeCharacters(String.valueOf(value));
          out.writeEndElement();
        });
    return this;
  }

  /** Ends an element on the current line. */
  Xml closeInline() {
    depth--;
    inMemory(out::writeEndElement);
    return this;
  }

  /** Ends that many elements, each on a new line. */
  Xml close(int count) {
    for (int closed = 0; closed < count; closed++) {
      depth--;
      newLine();
      inMemory(out::writeEndElement);
    }
    return this;
  }

  private void newLine() {
    inMemory(() -> out.writeCharacters("\n" + " ".repeat(depth)));
  }
}

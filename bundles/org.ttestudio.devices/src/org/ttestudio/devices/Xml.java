package org.ttestudio.devices;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML: YANG data, or a NETCONF edit. */
final class Xml {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter out;
  private final boolean edit;
  private int depth;

  /** The elements of a file. */
  interface Content {
    void writeTo(Xml xml) throws XMLStreamException;
  }

  static String data(Content content) {
    return write(content, false);
  }

  /** The same elements, with the operations that clear an earlier configuration away. */
  static String edit(Content content) {
    return write(content, true);
  }

  private static String write(Content content, boolean edit) {
    try {
      Xml xml = new Xml(edit);
      content.writeTo(xml);
      xml.out.flush();
      return xml.text + "\n";
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
  }

  boolean isEdit() {
    return edit;
  }

  /** In an edit, the element just started takes the place of the device's, with all it holds. */
  Xml replacing() throws XMLStreamException {
    return edit ? operation("replace") : this;
  }

  /** The element just started is to go, if the device has it. For edits only. */
  Xml removing() throws XMLStreamException {
    return operation("remove");
  }

  private Xml operation(String name) throws XMLStreamException {
    namespace("nc", "urn:ietf:params:xml:ns:netconf:base:1.0");
    out.writeAttribute("nc:operation", name);
    return this;
  }

  private Xml(boolean edit) throws XMLStreamException {
    this.edit = edit;
    out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
  }

  /** Starts an element on a new line. */
  Xml open(String name) throws XMLStreamException {
    if (depth > 0 || !text.getBuffer().isEmpty()) {
      newLine();
    }
    out.writeStartElement(name);
    depth++;
    return this;
  }

  /** Declares a namespace on the element just started; the default one for an empty prefix. */
  Xml namespace(String prefix, String uri) throws XMLStreamException {
    out.writeAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
    return this;
  }

  /** An element with a value, on a line of its own. */
  Xml leaf(String name, Object value) throws XMLStreamException {
    newLine();
    return inline(name, value);
  }

  /** The same, on the current line. */
  Xml inline(String name, Object value) throws XMLStreamException {
    out.writeStartElement(name);
    out.writeCharacters(String.valueOf(value));
    out.writeEndElement();
    return this;
  }

  /** Ends an element on the current line. */
  Xml closeInline() throws XMLStreamException {
    depth--;
    out.writeEndElement();
    return this;
  }

  /** Ends that many elements, each on a new line. */
  Xml close(int count) throws XMLStreamException {
    for (int closed = 0; closed < count; closed++) {
      depth--;
      newLine();
      out.writeEndElement();
    }
    out.flush();
    return this;
  }

  private void newLine() throws XMLStreamException {
    out.writeCharacters("\n" + " ".repeat(depth));
  }
}

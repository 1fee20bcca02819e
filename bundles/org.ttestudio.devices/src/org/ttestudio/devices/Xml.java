package org.ttestudio.devices;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML. */
final class Xml {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter out;
  private int depth;

  Xml() throws XMLStreamException {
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

  @Override
  public String toString() {
    return text + "\n";
  }
}

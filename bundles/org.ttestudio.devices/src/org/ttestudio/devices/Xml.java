package org.ttestudio.devices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Writes indented XML: YANG data, or a NETCONF edit. A large network has hundreds of megabytes of
 * it, on which StAX spends most of the run.
 */
final class Xml {
  private final StringBuilder text = new StringBuilder();
  private final Deque<String> openElements = new ArrayDeque<>();
  private final boolean edit;

  /** Whether the latest start tag may yet get attributes, and so lacks its bracket. */
  private boolean inStartTag;

  private Xml(boolean edit) {
    this.edit = edit;
  }

  static String data(Consumer<Xml> content) {
    return new Xml(false).fill(content);
  }

  /** The same elements, with the operations that clear an earlier configuration away. */
  static String edit(Consumer<Xml> content) {
    return new Xml(true).fill(content);
  }

  private String fill(Consumer<Xml> content) {
    content.accept(this);
    return text.append('\n').toString();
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
    if (!text.isEmpty()) {
      newLine();
    }
    text.append('<').append(name);
    openElements.push(name);
    inStartTag = true;
    return this;
  }

  /** Declares a namespace on the element just started; the default one for an empty prefix. */
  Xml namespace(String prefix, String uri) {
    return attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
  }

  /** Its value is a constant that needs no escapes. */
  private Xml attribute(String name, String value) {
    text.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  /** An element with a value, on a line of its own. */
  Xml leaf(String name, Object value) {
    newLine();
    return inline(name, value);
  }

  /** The same, on the current line. */
  Xml inline(String name, Object value) {
    endStartTag();
    text.append('<').append(name).append('>');
    text.append(value instanceof String words ? escaped(words) : value);
    text.append("</").append(name).append('>');
    return this;
  }

  private static String escaped(String words) {
    return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Ends an element on the current line. */
  Xml closeInline() {
    endStartTag();
    text.append("</").append(openElements.pop()).append('>');
    return this;
  }

  /** Ends that many elements, each on a new line. */
  Xml close(int count) {
    for (int closed = 0; closed < count; closed++) {
      String name = openElements.pop();
      newLine();
      text.append("</").append(name).append('>');
    }
    return this;
  }

  private void newLine() {
    endStartTag();
    text.append('\n');
    for (int level = 0; level < openElements.size(); level++) {
      text.append(' ');
    }
  }

  private void endStartTag() {
    if (inStartTag) {
      text.append('>');
      inStartTag = false;
    }
  }
}

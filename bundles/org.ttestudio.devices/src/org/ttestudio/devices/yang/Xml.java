package org.ttestudio.devices.yang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes indented XML, in one pass both as YANG data and as a NETCONF edit. It is not StAX because
 * a plant has ten million elements, which take that several times as long.
 */
final class Xml {
  private static final String OPERATION =
      " xmlns:nc=\"urn:ietf:params:xml:ns:netconf:base:1.0\" nc:operation=";

  /** The texts grow in pieces of about this length, which are copied less often than one buffer. */
  private static final int PIECE = 1 << 14;

  private final List<String> data = new ArrayList<>();
  private final List<String> edit = new ArrayList<>();
  private final StringBuilder piece = new StringBuilder();
  private final Deque<String> elements = new ArrayDeque<>();

  /** The texts that the current piece belongs to. */
  private List<List<String>> texts = List.of(data, edit);

  /** Whether the last start tag may still get attributes. */
  private boolean inTag;

  /**
   * The edit has the same elements, with the operations that clear an earlier configuration away.
   */
  record Texts(String data, String edit) {}

  private Xml() {}

  static Texts write(Consumer<Xml> content) {
    Xml xml = new Xml();
    content.accept(xml);
    xml.piece.append('\n');
    xml.endPiece();
    return new Texts(join(xml.data), join(xml.edit));
  }

  /** Less the line break before the first element. */
  private static String join(List<String> pieces) {
    pieces.set(0, pieces.get(0).substring(1));
    return String.join("", pieces);
  }

  /** Whole elements, which the edit lacks. They may not be the first of their parent. */
  void inDataOnly(Runnable content) {
    only(data, content);
  }

  /** The same for the data. */
  void inEditOnly(Runnable content) {
    only(edit, content);
  }

  private void only(List<String> text, Runnable content) {
    List<List<String>> before = texts;
    endPiece();
    texts = List.of(text);
    content.run();
    endPiece();
    texts = before;
  }

  private void endPiece() {
    if (!piece.isEmpty()) {
      String done = piece.toString();
      texts.forEach(text -> text.add(done));
      piece.setLength(0);
    }
  }

  /** In the edit, the element just started takes the place of the device's, with all it holds. */
  Xml replacing() {
    only(edit, () -> piece.append(OPERATION + "\"replace\""));
    return this;
  }

  /** The element just started is to go, if the device has it. For {@link #inEditOnly}. */
  Xml removing() {
    piece.append(OPERATION + "\"remove\"");
    return this;
  }

  /** Starts an element on a new line. Names and namespaces are ours, and need no escaping. */
  Xml open(String name) {
    newLine();
    piece.append('<').append(name);
    elements.push(name);
    inTag = true;
    return this;
  }

  /** Declares a namespace on the element just started; the default one for an empty prefix. */
  Xml namespace(String prefix, String uri) {
    piece
        .append(prefix.isEmpty() ? " xmlns" : " xmlns:")
        .append(prefix)
        .append("=\"")
        .append(uri)
        .append('"');
    return this;
  }

  /** An element with a value, on a line of its own. */
  Xml leaf(String name, String value) {
    return newLine().inline(name, value);
  }

  Xml leaf(String name, long value) {
    return newLine().inline(name, value);
  }

  Xml leaf(String name, boolean value) {
    return leaf(name, String.valueOf(value));
  }

  /** An element with a value, on the current line. */
  Xml inline(String name, String value) {
    startTag(name).append(value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    return endTag(name);
  }

  Xml inline(String name, long value) {
    startTag(name).append(value);
    return endTag(name);
  }

  Xml inline(String name, boolean value) {
    return inline(name, String.valueOf(value));
  }

  /** Ends an element on the current line. */
  Xml closeInline() {
    return endTag(elements.pop());
  }

  /** Ends that many elements, each on a new line. */
  Xml close(int count) {
    for (int closed = 0; closed < count; closed++) {
      String name = elements.pop();
      newLine().endTag(name);
    }
    return this;
  }

  private StringBuilder startTag(String name) {
    return content().append('<').append(name).append('>');
  }

  private Xml endTag(String name) {
    content().append('<').append('/').append(name).append('>');
    return this;
  }

  private Xml newLine() {
    if (piece.length() > PIECE) {
      endPiece();
    }
    content().append('\n');
    for (int depth = elements.size(); depth > 0; depth--) {
      piece.append(' ');
    }
    return this;
  }

  private StringBuilder content() {
    if (inTag) {
      inTag = false;
      piece.append('>');
    }
    return piece;
  }
}

package org.ttestudio.standalone;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A paragraph, heading or cell: text with emphasis, code and links. */
final class Prose {
  private static final Color INK = new Color(0x1f, 0x23, 0x28);
  private static final Color LINK = new Color(0x0b, 0x5c, 0xad);
  private static final Color FOUND = new Color(0xff, 0xee, 0x99);

  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  Prose(Node content) {
    add(content, new StyleRange());
  }

  private void add(Node node, StyleRange outer) {
    if (!(node instanceof Element element)) {
      StyleRange style = (StyleRange) outer.clone();
      style.start = text.length();
      style.length = node.getTextContent().length();
      styles.add(style);
      text.append(node.getTextContent().replace('\n', ' '));
      return;
    }
    StyleRange style = (StyleRange) outer.clone();
    switch (element.getTagName()) {
      case "em" -> style.fontStyle |= SWT.ITALIC;
      case "strong", "th" -> style.fontStyle |= SWT.BOLD;
      case "code" -> {
        style.font = JFaceResources.getTextFont();
        style.background = PageView.SHADE;
      }
      case "a" -> {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.foreground = LINK;
        style.data = element.getAttribute("href");
      }
      default -> {}
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (!child.getNodeName().matches("[ou]l")) {
        add(child, style);
      }
    }
  }

  StyledText in(Composite parent, Consumer<String> follow) {
    StyledText widget = plain(parent, text.toString().stripTrailing());
    styles.stream()
        .filter(style -> style.start < widget.getCharCount())
        .forEach(
            style -> {
              style.length = Math.min(style.length, widget.getCharCount() - style.start);
              widget.setStyleRange(style);
            });
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          if (event.button == 1
              && widget.getSelectionCount() == 0
              && offset >= 0
              && offset < widget.getCharCount()) {
            StyleRange style = widget.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof String link) {
              // Later, since it disposes of this widget.
              widget.getDisplay().asyncExec(() -> follow.accept(link));
            }
          }
        });
    return widget;
  }

  static StyledText plain(Composite parent, String text) {
    StyledText widget = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
    PageView.keepColours(widget, PageView.PAPER);
    widget.setForeground(INK);
    widget.setCaret(null);
    widget.setLineSpacing(2);
    widget.setText(text);
    return widget;
  }

  static void highlight(StyledText widget, String words) {
    for (String word : words.strip().split("\\s+", -1)) {
      Matcher match =
          Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
              .matcher(widget.getText());
      while (!word.isEmpty() && match.find()) {
        StyleRange style =
            Objects.requireNonNullElseGet(
                widget.getStyleRangeAtOffset(match.start()), StyleRange::new);
        style.start = match.start();
        style.length = match.end() - match.start();
        style.background = FOUND;
        widget.setStyleRange(style);
      }
    }
  }
}

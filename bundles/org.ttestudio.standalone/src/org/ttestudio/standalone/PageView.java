package org.ttestudio.standalone;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.w3c.dom.Element;

/**
 * Shows a page of the manual with plain widgets, since a Linux desktop may have no browser widget.
 */
final class PageView {
  static final Color PAPER = new Color(0xff, 0xff, 0xff);
  static final Color SHADE = new Color(0xf3, 0xf5, 0xf7);

  private static final Color RULE = new Color(0xd1, 0xd9, 0xe0);
  private static final int MARGIN = 18;
  private static final int GAP = 10;
  private static final int LINE = 24;

  private final ScrolledComposite scroller;
  private final Consumer<String> follow;
  private final ResourceManager resources;
  private final Map<String, Control> anchors = new HashMap<>();
  private List<String> shown = List.of();

  PageView(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setAlwaysShowScrollBars(true);
    scroller.getVerticalBar().setIncrement(LINE);
    keepColours(scroller, PAPER);
    resources = new LocalResourceManager(JFaceResources.getResources(), scroller);
    scroller.addListener(SWT.Resize, event -> fit());
    scroller.addListener(SWT.KeyDown, this::scroll);
  }

  /** The pages' pictures are drawn for white paper, so a dark theme must leave them alone. */
  static void keepColours(Control control, Color background) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    control.setBackground(background);
  }

  void show(String link, String words) {
    String[] parts = link.split("#", -1);
    if (!shown.equals(List.of(parts[0], words))) {
      shown = List.of(parts[0], words);
      anchors.clear();
      Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
      Composite page = box(scroller, new Columns(1, MARGIN, GAP), PAPER);
      Manual.children(Manual.body(parts[0])).forEach(block -> add(page, block));
      prepare(page, words);
      scroller.setContent(page);
      fit();
    }
    Control anchor = anchors.get(parts[parts.length - 1]);
    scroller.setOrigin(0, anchor == null ? 0 : anchor.getLocation().y - GAP);
  }

  private void prepare(Control control, String words) {
    if (control instanceof StyledText text) {
      Prose.highlight(text, words);
      text.addListener(SWT.KeyDown, this::scroll);
    } else if (control instanceof Composite box) {
      Stream.of(box.getChildren()).forEach(child -> prepare(child, words));
    }
  }

  private void scroll(Event key) {
    int screen = scroller.getClientArea().height - LINE;
    int by =
        switch (key.keyCode) {
          case SWT.ARROW_UP -> -LINE;
          case SWT.ARROW_DOWN -> LINE;
          case SWT.PAGE_UP -> -screen;
          case SWT.PAGE_DOWN -> screen;
          default -> 0;
        };
    scroller.setOrigin(0, scroller.getOrigin().y + by);
  }

  private void fit() {
    Rectangle area = scroller.getClientArea();
    if (scroller.getContent() != null && area.width > 4 * MARGIN) {
      scroller.getContent().setSize(scroller.getContent().computeSize(area.width, SWT.DEFAULT));
      scroller.getVerticalBar().setPageIncrement(area.height);
    }
  }

  private void add(Composite parent, Element block) {
    switch (block.getTagName()) {
      case "h1" -> heading(parent, block, 8);
      case "h2" -> heading(parent, block, 4);
      case "h3", "h4" -> heading(parent, block, 1);
      case "pre" -> code(parent, block);
      case "table" -> table(parent, block);
      case "ul", "ol" -> list(parent, block);
      default -> paragraph(parent, block);
    }
  }

  private void heading(Composite parent, Element block, int larger) {
    StyledText text = Prose.plain(parent, block.getTextContent());
    text.setFont(
        resources.create(
            JFaceResources.getDefaultFontDescriptor().increaseHeight(larger).setStyle(SWT.BOLD)));
    text.setTopMargin(anchors.isEmpty() ? 0 : GAP);
    anchors.put(block.getAttribute("id"), text);
  }

  private void paragraph(Composite parent, Element block) {
    if (!block.getTextContent().isBlank()) {
      new Prose(block).in(parent, follow);
    }
    for (Element child : Manual.children(block)) {
      if (child.getTagName().equals("img")) {
        picture(parent, child);
      }
    }
  }

  private static void code(Composite parent, Element block) {
    StyledText text = Prose.plain(parent, block.getTextContent().stripTrailing());
    text.setFont(JFaceResources.getTextFont());
    text.setBackground(SHADE);
    text.setMargins(GAP, GAP, GAP, GAP);
    text.setWrapIndent(LINE);
  }

  private void table(Composite parent, Element table) {
    List<List<Element>> rows =
        Manual.children(table).stream()
            .flatMap(part -> Manual.children(part).stream())
            .map(Manual::children)
            .toList();
    Composite grid = box(parent, new Columns(rows.get(0).size(), 1, 1), RULE);
    for (Element cell : rows.stream().flatMap(List::stream).toList()) {
      StyledText text = new Prose(cell).in(grid, follow);
      text.setMargins(6, 4, 6, 4);
      text.setBackground(cell.getTagName().equals("th") ? SHADE : PAPER);
      text.setAlignment(cell.getAttribute("align").equals("right") ? SWT.RIGHT : SWT.LEFT);
    }
  }

  private void list(Composite parent, Element list) {
    Composite grid = box(parent, new Columns(2, 0, GAP / 2), PAPER);
    int number = list.hasAttribute("start") ? Integer.parseInt(list.getAttribute("start")) : 1;
    for (Element item : Manual.children(list)) {
      Prose.plain(grid, list.getTagName().equals("ol") ? number++ + "." : "\u2022")
          .setLeftMargin(GAP);
      Composite body = box(grid, new Columns(1, 0, GAP / 2), PAPER);
      List<Element> inner = Manual.children(item);
      boolean ofBlocks = inner.stream().anyMatch(child -> child.getTagName().equals("p"));
      if (!ofBlocks) {
        paragraph(body, item);
      }
      inner.stream()
          .filter(child -> ofBlocks || child.getTagName().matches("[ou]l"))
          .forEach(child -> add(body, child));
    }
  }

  private void picture(Composite parent, Element element) {
    Image image =
        resources.create(ImageDescriptor.createFromURL(Manual.file(element.getAttribute("src"))));
    Rectangle full = image.getBounds();
    Canvas canvas =
        new Canvas(parent, SWT.NO_FOCUS) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            int fitted = width == SWT.DEFAULT ? full.width : Math.min(width, full.width);
            return new Point(fitted, full.height * fitted / full.width);
          }
        };
    keepColours(canvas, PAPER);
    canvas.setToolTipText(element.getAttribute("alt"));
    canvas.addPaintListener(
        event -> {
          Point size = canvas.computeSize(canvas.getSize().x, SWT.DEFAULT);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, full.width, full.height, 0, 0, size.x, size.y);
        });
  }

  private static Composite box(Composite parent, Columns layout, Color background) {
    Composite box = new Composite(parent, SWT.NONE);
    box.setLayout(layout);
    keepColours(box, background);
    return box;
  }
}

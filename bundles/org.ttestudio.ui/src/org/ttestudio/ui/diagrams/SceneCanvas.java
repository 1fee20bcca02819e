package org.ttestudio.ui.diagrams;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.Scene;

/**
 * Shows a {@link Scene}, whole until the user zooms. Ctrl and the wheel zoom, as do the keys +, -
 * and 0; dragging and the arrow keys scroll.
 */
public final class SceneCanvas extends Canvas {
  public static final double STEP = 1.25;

  private static final double LARGEST_FIT = 1.3;
  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 8;
  private static final int SCROLL_STEP = 40;
  private static final int LEAST_DRAG = 4;

  /** The layout leaves 8 pixels for a letter, which suits a font of nearly 12. */
  private static final double FONT_PIXELS = 11.8;

  private static final double POINTS_PER_INCH = 72;

  private final Consumer<Focus> chosen;
  private Scene scene = Scene.without("");
  private boolean fitted = true;
  private double zoom = 1;

  /** The pixel of the zoomed scene that lies in the top left corner. */
  private final Point scroll = new Point(0, 0);

  private Optional<Point> grabbed = Optional.empty();
  private boolean dragged;

  /** The consumer gets the flow or the link of a mark that is clicked. */
  public SceneCanvas(Composite parent, Consumer<Focus> chosen) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    this.chosen = chosen;
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    setForeground(getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    getHorizontalBar()
        .addListener(
            SWT.Selection, event -> scrollBy(getHorizontalBar().getSelection() - scroll.x, 0));
    getVerticalBar()
        .addListener(
            SWT.Selection, event -> scrollBy(0, getVerticalBar().getSelection() - scroll.y));
  }

  public Scene scene() {
    return scene;
  }

  public double zoom() {
    return zoom;
  }

  /** The zoom stays as it is. */
  public void show(Scene other) {
    scene = other;
    setToolTipText(null);
    arrange();
  }

  public void fit() {
    fitted = true;
    arrange();
  }

  public void zoomBy(double factor) {
    zoomAt(factor, getClientArea().width / 2, getClientArea().height / 2);
  }

  /** Where a point of the scene is on the canvas. */
  public Point toCanvas(double x, double y) {
    return new Point(
        origin().x + (int) Math.round(x * zoom), origin().y + (int) Math.round(y * zoom));
  }

  /** What lies at the point stays there. */
  private void zoomAt(double factor, int x, int y) {
    double sceneX = (x - origin().x) / zoom;
    double sceneY = (y - origin().y) / zoom;
    fitted = false;
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    scroll.x = (int) Math.round(sceneX * zoom) - x;
    scroll.y = (int) Math.round(sceneY * zoom) - y;
    arrange();
  }

  private void scrollBy(int x, int y) {
    scroll.x += x;
    scroll.y += y;
    arrange();
  }

  private void arrange() {
    Rectangle area = getClientArea();
    if (fitted) {
      zoom =
          Math.max(
              LEAST_ZOOM,
              Math.min(
                  LARGEST_FIT, Math.min(area.width / scene.width(), area.height / scene.height())));
    }
    scroll.x = adjust(getHorizontalBar(), scroll.x, size().x, area.width);
    scroll.y = adjust(getVerticalBar(), scroll.y, size().y, area.height);
    redraw();
  }

  private static int adjust(ScrollBar bar, int wanted, int whole, int inSight) {
    int position = Math.max(0, Math.min(wanted, whole - inSight));
    int page = Math.max(1, inSight);
    bar.setValues(position, 0, Math.max(whole, page), page, SCROLL_STEP, page);
    if (bar.getVisible() != (whole > inSight)) {
      bar.setVisible(whole > inSight);
    }
    return position;
  }

  private Point size() {
    return new Point((int) (scene.width() * zoom), (int) (scene.height() * zoom));
  }

  /** A scene that is smaller than the canvas lies in its middle. */
  private Point origin() {
    Rectangle area = getClientArea();
    Point size = size();
    return new Point(
        Math.max(0, (area.width - size.x) / 2) - scroll.x,
        Math.max(0, (area.height - size.y) / 2) - scroll.y);
  }

  private void paint(GC gc) {
    FontData data = JFaceResources.getDialogFont().getFontData()[0];
    // Cocoa's points are pixels; elsewhere there are 96 pixels to the inch before any scaling.
    double pixelsPerInch = SWT.getPlatform().equals("cocoa") ? POINTS_PER_INCH : 96;
    data.setHeight(
        Math.max(1, (int) Math.round(FONT_PIXELS * zoom * POINTS_PER_INCH / pixelsPerInch)));
    Font font = new Font(getDisplay(), data);
    try {
      gc.setFont(font);
      new ScenePainter(gc, zoom, origin(), getBackground(), getForeground()).paint(scene);
    } finally {
      gc.setFont(null);
      font.dispose();
    }
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoomBy(STEP);
      case '-' -> zoomBy(1 / STEP);
      case '0' -> fit();
      case SWT.ARROW_LEFT -> scrollBy(-SCROLL_STEP, 0);
      case SWT.ARROW_RIGHT -> scrollBy(SCROLL_STEP, 0);
      case SWT.ARROW_UP -> scrollBy(0, -SCROLL_STEP);
      case SWT.ARROW_DOWN -> scrollBy(0, SCROLL_STEP);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
      zoomAt(event.count > 0 ? STEP : 1 / STEP, event.x, event.y);
      event.doit = false;
    }
  }

  private void press(Event event) {
    setFocus();
    grabbed = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
    dragged = false;
  }

  private void move(Event event) {
    if (grabbed.isEmpty()) {
      String tip =
          marksAt(event).stream().map(Scene.Mark::tip).distinct().collect(Collectors.joining("\n"));
      setToolTipText(tip.isEmpty() ? null : tip);
      setCursor(targetAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      return;
    }
    Point from = grabbed.get();
    dragged |= Math.abs(event.x - from.x) + Math.abs(event.y - from.y) >= LEAST_DRAG;
    if (dragged) {
      scrollBy(from.x - event.x, from.y - event.y);
      grabbed = Optional.of(new Point(event.x, event.y));
    }
  }

  private void release(Event event) {
    boolean clicked = grabbed.isPresent() && !dragged;
    grabbed = Optional.empty();
    if (clicked) {
      targetAt(event).ifPresent(chosen);
    }
  }

  private Optional<Focus> targetAt(Event event) {
    return marksAt(event).stream().findFirst().flatMap(Scene.Mark::target);
  }

  private List<Scene.Mark> marksAt(Event event) {
    Point origin = origin();
    return scene.at((event.x - origin.x) / zoom, (event.y - origin.y) / zoom);
  }
}

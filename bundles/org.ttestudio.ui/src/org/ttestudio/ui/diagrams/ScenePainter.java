package org.ttestudio.ui.diagrams;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.ttestudio.diagram.Scene;
import org.ttestudio.diagram.Scene.Mark;
import org.ttestudio.diagram.Scene.Place;

/**
 * Paints marks at a zoom. It scales their places itself, and gets a font of the right size, because
 * text under a transform is blurred or misplaced on some platforms.
 *
 * @param origin where the scene's corner lies
 */
record ScenePainter(GC gc, double zoom, Point origin, Color paper, Color ink) {
  private static final int OPAQUE = 255;
  private static final int FAINT = 105;
  private static final int HEAD = 12;

  /** Below this zoom, text is only noise. */
  private static final double SMALLEST_READABLE = 0.3;

  void paint(Scene scene) {
    gc.setAntialias(SWT.ON);
    Rectangle sight = gc.getClipping();
    for (Mark mark : scene.marks()) {
      Rectangle box = box(mark.place());
      // Labels and arrowheads reach past a mark's place.
      int reach = scaled(100);
      if (sight.intersects(
          box.x - reach, box.y - reach, box.width + 2 * reach, box.height + 2 * reach)) {
        gc.setAlpha(mark.faint() ? FAINT : OPAQUE);
        gc.setForeground(colour(mark.colour()));
        gc.setBackground(colour(mark.colour()));
        gc.setLineWidth(scaled(mark.width()));
        gc.setLineStyle(SWT.LINE_SOLID);
        paint(mark, box);
      }
    }
    gc.setAlpha(OPAQUE);
  }

  private void paint(Mark mark, Rectangle box) {
    Place place = mark.place();
    switch (mark.form()) {
      case DOT -> {
        int radius = scaled(4);
        gc.fillOval(
            x(place.centreX()) - radius, y(place.centreY()) - radius, 2 * radius, 2 * radius);
      }
      case BOX -> {
        gc.fillRectangle(box);
        if (box.width > 3) {
          gc.setLineWidth(1);
          gc.setForeground(new Color(107, 114, 128));
          gc.drawRectangle(box);
        }
        gc.setAlpha(OPAQUE);
        // Boxes are pale on any paper, unless they are faint.
        text(mark, mark.faint() ? ink : new Color(17, 17, 17), false);
      }
      case RING -> gc.drawRoundRectangle(box.x, box.y, box.width, box.height, scaled(8), scaled(8));
      case CAPTION -> text(mark, ink, box.width <= 1);
      case ARROW -> arrow(mark);
      case LINE, DASHES -> {
        if (mark.form() == Scene.Form.DASHES) {
          gc.setLineDash(new int[] {scaled(2 + mark.width()), scaled(2 + mark.width())});
        }
        gc.drawLine(x(place.x1()), y(place.y1()), x(place.x2()), y(place.y2()));
      }
    }
  }

  private void arrow(Mark mark) {
    Place line = mark.place();
    double angle = Math.atan2(line.y2() - line.y1(), line.x2() - line.x1());
    double length = HEAD + mark.width();
    double baseX = line.x2() - length * Math.cos(angle);
    double baseY = line.y2() - length * Math.sin(angle);
    double acrossX = -0.45 * length * Math.sin(angle);
    double acrossY = 0.45 * length * Math.cos(angle);
    gc.drawLine(x(line.x1()), y(line.y1()), x(baseX + Math.cos(angle)), y(baseY + Math.sin(angle)));
    gc.fillPolygon(
        new int[] {
          x(line.x2()),
          y(line.y2()),
          x(baseX + acrossX),
          y(baseY + acrossY),
          x(baseX - acrossX),
          y(baseY - acrossY)
        });
  }

  private void text(Mark mark, Color colour, boolean onPaper) {
    if (!mark.label().isEmpty() && zoom >= SMALLEST_READABLE) {
      Point size = gc.stringExtent(mark.label());
      gc.setForeground(colour);
      gc.setBackground(paper);
      gc.drawString(
          mark.label(),
          x(mark.place().centreX()) - size.x / 2,
          y(mark.place().centreY()) - size.y / 2,
          !onPaper);
    }
  }

  Color colour(int rgb) {
    if (rgb >= 0) {
      return new Color(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
    }
    return new Color(
        (2 * paper.getRed() + ink.getRed()) / 3,
        (2 * paper.getGreen() + ink.getGreen()) / 3,
        (2 * paper.getBlue() + ink.getBlue()) / 3);
  }

  private Rectangle box(Place place) {
    int left = x(Math.min(place.x1(), place.x2()));
    int top = y(Math.min(place.y1(), place.y2()));
    return new Rectangle(
        left,
        top,
        Math.max(1, x(Math.max(place.x1(), place.x2())) - left),
        Math.max(1, y(Math.max(place.y1(), place.y2())) - top));
  }

  private int scaled(int length) {
    return Math.max(1, (int) Math.round(length * zoom));
  }

  private int x(double x) {
    return origin.x + (int) Math.round(x * zoom);
  }

  private int y(double y) {
    return origin.y + (int) Math.round(y * zoom);
  }
}

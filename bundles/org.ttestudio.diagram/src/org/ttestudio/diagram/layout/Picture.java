package org.ttestudio.diagram.layout;

import java.util.ArrayList;
import java.util.List;

/** Shapes at their places, in pixels, and the arrows between them. */
public record Picture(Kind kind, String title, List<Shape> shapes, List<Arrow> arrows) {
  private static final int HEADING = 28;

  /** Which of the three diagrams it is. */
  public enum Kind {
    SCHEDULE_PATHS,
    TOPOLOGY,
    TIMETABLE
  }

  /** How a shape is drawn. */
  public enum Form {
    VERTEX,
    BOX,
    CAPTION
  }

  /** How an arrow is drawn. Only communication has an arrowhead, and only storage is dashed. */
  public enum Stroke {
    LINE,
    COMMUNICATION,
    STORAGE
  }

  /** The flow, packet and route that a mark belongs to; -1 where that does not apply. */
  public record Owner(int flow, int packet, int route) {
    public static final Owner NONE = new Owner(-1, -1, -1);
  }

  /** The colour is RGB, or {@link Palette#NEUTRAL}. */
  public record Shape(
      Form form,
      double x,
      double y,
      double width,
      double height,
      String label,
      int colour,
      Owner owner,
      String description) {
    double centreX() {
      return x + width / 2;
    }

    double centreY() {
      return y + height / 2;
    }
  }

  /** Between two indices into the shapes. */
  public record Arrow(
      Stroke stroke,
      int from,
      int to,
      int width,
      String label,
      int colour,
      Owner owner,
      String description) {}

  Picture(Kind kind, String title) {
    this(kind, title, new ArrayList<>(), new ArrayList<>());
  }

  /** The same below its title, for a viewer that has no other place to show that. */
  public Picture withHeading() {
    Picture headed = lowered(HEADING);
    headed.caption(widthOf(title) / 2.0, HEADING / 2.0, title);
    return headed;
  }

  /** A copy with so much room at the top. */
  Picture lowered(double room) {
    Picture lower = new Picture(kind, title, new ArrayList<>(), arrows);
    for (Shape shape : shapes) {
      lower.add(
          new Shape(
              shape.form(),
              shape.x(),
              shape.y() + room,
              shape.width(),
              shape.height(),
              shape.label(),
              shape.colour(),
              shape.owner(),
              shape.description()));
    }
    return lower;
  }

  /** Enough for a label in the fonts of both Sirius and the report. */
  static int widthOf(String label) {
    return 16 + 8 * label.length();
  }

  int add(Shape shape) {
    shapes.add(shape);
    return shapes.size() - 1;
  }

  int caption(double centreX, double centreY, String text) {
    return add(
        new Shape(
            Form.CAPTION,
            centreX - widthOf(text) / 2.0,
            centreY - 10,
            widthOf(text),
            20,
            text,
            Palette.NEUTRAL,
            Owner.NONE,
            ""));
  }

  void line(Stroke stroke, int from, int to) {
    arrows.add(new Arrow(stroke, from, to, 1, "", Palette.NEUTRAL, Owner.NONE, ""));
  }
}

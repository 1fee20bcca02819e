package org.ttestudio.diagram;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A page of a diagram as marks in the order of painting, for a viewer that needs no model.
 *
 * @param remark why there are no marks, if there are none
 * @param pages how many the diagram has
 */
public record Scene(String title, String remark, List<Mark> marks, List<Key> legend, int pages) {
  private static final int MARGIN = 12;

  /** How near to a line counts as on it. */
  private static final int REACH = 4;

  /** How a mark is painted. */
  public enum Form {
    DOT,
    BOX,
    /** An outline around a box. */
    RING,
    CAPTION,
    LINE,
    DASHES,
    ARROW;

    public boolean isLine() {
      return this == LINE || this == DASHES || this == ARROW;
    }
  }

  /**
   * A line between two points, or a shape between two corners.
   *
   * @param colour RGB, or negative for a grey that suits the background
   * @param faint whether it is only the setting of what is chosen
   * @param target what a click on it chooses
   */
  public record Mark(
      Form form,
      Place place,
      int width,
      int colour,
      boolean faint,
      String label,
      String tip,
      Optional<Focus> target) {
    boolean holds(double x, double y) {
      return form.isLine()
          ? Line2D.ptSegDist(place.x1(), place.y1(), place.x2(), place.y2(), x, y) <= REACH
          : place.x1() <= x && x <= place.x2() && place.y1() <= y && y <= place.y2();
    }
  }

  /** In pixels. */
  public record Place(double x1, double y1, double x2, double y2) {
    public double centreX() {
      return (x1 + x2) / 2;
    }

    public double centreY() {
      return (y1 + y2) / 2;
    }
  }

  /** What a colour stands for. */
  public record Key(int colour, String meaning) {}

  public static Scene without(String remark) {
    return new Scene("", remark, List.of(), List.of(), 1);
  }

  public double width() {
    return MARGIN
        + marks.stream()
            .mapToDouble(mark -> Math.max(mark.place().x1(), mark.place().x2()))
            .max()
            .orElse(0);
  }

  public double height() {
    return MARGIN
        + marks.stream()
            .mapToDouble(mark -> Math.max(mark.place().y1(), mark.place().y2()))
            .max()
            .orElse(0);
  }

  /** The marks at the point that have something to say, the uppermost first. */
  public List<Mark> at(double x, double y) {
    List<Mark> found = new ArrayList<>();
    marks.stream()
        .filter(mark -> !mark.tip().isEmpty() && mark.holds(x, y))
        .forEach(mark -> found.add(0, mark));
    return found;
  }
}

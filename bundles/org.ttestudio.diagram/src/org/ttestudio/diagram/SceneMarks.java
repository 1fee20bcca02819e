package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ttestudio.diagram.Scene.Form;
import org.ttestudio.diagram.Scene.Mark;
import org.ttestudio.diagram.Scene.Place;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.diagram.layout.Picture.Arrow;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.Picture.Shape;
import org.ttestudio.engine.problem.Problem;

/** Turns the shapes and arrows of a picture into the marks of a {@link Scene}. */
record SceneMarks(Problem problem, Picture picture) {
  private static final int RING_GAP = 4;

  /** With further arrows over the picture's own. Labels come last. */
  List<Mark> all(List<Arrow> over, Predicate<Owner> faint) {
    List<Mark> marks = new ArrayList<>();
    picture.arrows().forEach(arrow -> marks.add(line(arrow, faint.test(arrow.owner()))));
    over.forEach(arrow -> marks.add(line(arrow, false)));
    List<Mark> labels =
        marks.stream().filter(mark -> !mark.label().isEmpty()).map(SceneMarks::label).toList();
    picture.shapes().forEach(shape -> marks.add(shape(shape, faint.test(shape.owner()))));
    marks.addAll(labels);
    return marks;
  }

  Mark ring(int shape, int colour) {
    Place box = place(picture.shapes().get(shape));
    Place around =
        new Place(
            box.x1() - RING_GAP, box.y1() - RING_GAP, box.x2() + RING_GAP, box.y2() + RING_GAP);
    return new Mark(Form.RING, around, 3, colour, false, "", "", Optional.empty());
  }

  private static Mark label(Mark line) {
    double x = line.place().centreX();
    double y = line.place().centreY();
    return new Mark(
        Form.CAPTION, new Place(x, y, x, y), 0, -1, false, line.label(), "", Optional.empty());
  }

  private Mark shape(Shape shape, boolean faint) {
    Form form =
        switch (shape.form()) {
          case VERTEX -> Form.DOT;
          case BOX -> Form.BOX;
          case CAPTION -> Form.CAPTION;
        };
    return new Mark(
        form,
        place(shape),
        1,
        shape.colour(),
        faint,
        shape.label(),
        shape.description(),
        flow(shape.owner()));
  }

  private Mark line(Arrow arrow, boolean faint) {
    Form form =
        switch (arrow.stroke()) {
          case LINE -> Form.LINE;
          case STORAGE -> Form.DASHES;
          case COMMUNICATION -> Form.ARROW;
        };
    Optional<Focus> target =
        picture.kind() == Picture.Kind.TOPOLOGY ? link(arrow) : flow(arrow.owner());
    // An idle cable is pale, and a hairline of that would be lost.
    int width =
        picture.kind() == Picture.Kind.TOPOLOGY ? Math.max(2, arrow.width()) : arrow.width();
    return new Mark(
        form,
        between(arrow),
        width,
        arrow.colour(),
        faint,
        arrow.label(),
        arrow.description(),
        target);
  }

  /** From border to border, so that an arrowhead stays in sight. */
  private Place between(Arrow arrow) {
    Shape from = picture.shapes().get(arrow.from());
    Shape to = picture.shapes().get(arrow.to());
    double dx = place(to).centreX() - place(from).centreX();
    double dy = place(to).centreY() - place(from).centreY();
    double start = inside(from, dx, dy);
    double end = inside(to, dx, dy);
    return new Place(
        place(from).centreX() + start * dx,
        place(from).centreY() + start * dy,
        place(to).centreX() - end * dx,
        place(to).centreY() - end * dy);
  }

  /** The share of a line from the shape's centre that lies within it. */
  private static double inside(Shape shape, double dx, double dy) {
    return shape.form() == Picture.Form.VERTEX
        ? 0
        : Math.min(
            0.5, Math.min(shape.width() / 2 / Math.abs(dx), shape.height() / 2 / Math.abs(dy)));
  }

  private static Place place(Shape shape) {
    return new Place(shape.x(), shape.y(), shape.x() + shape.width(), shape.y() + shape.height());
  }

  private Optional<Focus> flow(Owner owner) {
    return owner.flow() < 0
        ? Optional.empty()
        : Optional.of(Focus.flow(problem.allFlows().get(owner.flow()).name()));
  }

  /** A cable may have only the direction against its line. */
  private Optional<Focus> link(Arrow arrow) {
    return link(arrow.from(), arrow.to()).or(() -> link(arrow.to(), arrow.from()));
  }

  private Optional<Focus> link(int from, int to) {
    return IntStream.range(0, problem.links().size())
        .filter(
            link ->
                problem.links().get(link).from() == from && problem.links().get(link).to() == to)
        .mapToObj(link -> Focus.link(problem.linkName(link)))
        .findFirst();
  }
}

package org.ttestudio.diagram.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.diagram.layout.Picture.Arrow;
import org.ttestudio.diagram.layout.Picture.Form;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.Picture.Shape;
import org.ttestudio.diagram.layout.Picture.Stroke;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * A window of the TECG: a row for each node involved, and a column for each slot. Where that would
 * be too wide, only the slots in which something happens get a column, and dots stand for the rest.
 */
final class PathGrid {
  static final int MOST_COLUMNS = 16;

  private static final int ROW = 52;
  private static final int EVENT_ROW = 28;
  private static final int DOT = 12;
  private static final int TOP = 24;

  private final Picture picture;
  private final List<Journey> journeys;
  private final Problem problem;
  private final List<Integer> nodes;
  private final List<Long> times;
  private final boolean severalFlows;
  private final int left;
  private final int column;
  private final int[][] vertices;

  private PathGrid(String title, List<Journey> journeys) {
    picture = new Picture(Picture.Kind.SCHEDULE_PATHS, title);
    this.journeys = journeys;
    problem = journeys.get(0).scheduled().problem();
    severalFlows = journeys.stream().mapToInt(Journey::flow).distinct().count() > 1;
    nodes = rows();
    var span = journeys.stream().flatMapToLong(Journey::events).summaryStatistics();
    times =
        (span.getMax() - span.getMin() < MOST_COLUMNS
                ? LongStream.rangeClosed(span.getMin(), span.getMax())
                : journeys.stream().flatMapToLong(Journey::events).distinct().sorted())
            .boxed()
            .toList();
    left =
        10
            + Stream.concat(Stream.of("delivered"), nodes.stream().map(problem::nodeName))
                .mapToInt(Picture::widthOf)
                .max()
                .orElseThrow();
    boolean folded = times.size() <= span.getMax() - span.getMin();
    column =
        Math.max(54, Picture.widthOf(String.valueOf(problem.hypercycle() - 1)) + (folded ? 26 : 0));
    vertices = new int[nodes.size()][times.size()];
  }

  static Picture draw(String title, List<Journey> journeys) {
    PathGrid grid = new PathGrid(title, journeys);
    grid.drawGrid();
    grid.drawIdleEdges();
    journeys.forEach(grid::drawPath);
    grid.drawEvents("released", TOP + EVENT_ROW, Journey::release);
    grid.drawEvents("delivered", grid.below(1), Journey::delivery);
    grid.drawEvents("due", grid.below(2), Journey::due);
    grid.drawLegend();
    grid.dropCoveredEdges();
    return grid.picture;
  }

  /** By how far along the routes a node lies. */
  private List<Integer> rows() {
    Map<Integer, Double> progress = new LinkedHashMap<>();
    for (Journey journey : journeys) {
      progress.putIfAbsent(journey.spec().source(), 0.0);
      IntStream.range(0, journey.route().size())
          .forEach(
              hop ->
                  progress.merge(
                      problem.links().get(journey.route().get(hop)).to(),
                      (hop + 1.0) / journey.route().size(),
                      Math::max));
    }
    return progress.keySet().stream()
        .sorted(Comparator.comparing(node -> progress.getOrDefault(node, 0.0)))
        .toList();
  }

  private void drawGrid() {
    picture.caption(left / 2.0, TOP, "slot");
    IntStream.range(0, nodes.size())
        .forEach(row -> picture.caption(left / 2.0, rowY(row), problem.nodeName(nodes.get(row))));
    for (int index = 0; index < times.size(); index++) {
      long slot = times.get(index) % problem.hypercycle();
      picture.caption(columnX(index), TOP, String.valueOf(slot));
      if (index > 0 && times.get(index) > times.get(index - 1) + 1) {
        picture.caption(columnX(index) - column / 2.0, TOP, "\u2026");
      }
      for (int row = 0; row < nodes.size(); row++) {
        vertices[row][index] =
            picture.add(
                new Shape(
                    Form.VERTEX,
                    columnX(index) - DOT / 2.0,
                    rowY(row) - DOT / 2.0,
                    DOT,
                    DOT,
                    "",
                    Palette.NEUTRAL,
                    Owner.NONE,
                    ""));
      }
      if (index > 0
          && times.get(index) / problem.hypercycle()
              > times.get(index - 1) / problem.hypercycle()) {
        // The hypercycle ends here, and the slots count from 0 again.
        double edge = columnX(index) - column / 2.0;
        picture.line(
            Stroke.STORAGE,
            picture.caption(edge, below(3), "wraps"),
            picture.add(
                new Shape(
                    Form.CAPTION,
                    edge - 5,
                    TOP + 10,
                    10,
                    10,
                    "",
                    Palette.NEUTRAL,
                    Owner.NONE,
                    "")));
      }
    }
  }

  /** The edges that the frames could have taken, on the links that they use. */
  private void drawIdleEdges() {
    for (int[] row : vertices) {
      IntStream.range(1, row.length)
          .forEach(index -> picture.line(Stroke.STORAGE, row[index - 1], row[index]));
    }
    journeys.stream()
        .flatMap(
            journey ->
                journey.route().stream()
                    .filter(
                        link -> journey.scheduled().measures().transit(journey.flow(), link) == 1))
        .distinct()
        .map(problem.links()::get)
        .forEach(
            link ->
                times.stream()
                    .filter(time -> times.contains(time + 1))
                    .forEach(
                        time ->
                            picture.line(
                                Stroke.LINE,
                                vertex(link.from(), time),
                                vertex(link.to(), time + 1))));
  }

  private void drawPath(Journey journey) {
    Map<Integer, Long> ready = new HashMap<>();
    for (int hop = 0; hop < journey.route().size(); hop++) {
      Link link = problem.links().get(journey.route().get(hop));
      wait(
          journey,
          link.from(),
          ready.getOrDefault(link.from(), journey.release()),
          journey.start(hop));
      ready.put(link.to(), journey.arrival(hop));
      picture
          .arrows()
          .add(
              new Arrow(
                  Stroke.COMMUNICATION,
                  vertex(link.from(), journey.start(hop)),
                  vertex(link.to(), journey.arrival(hop)),
                  3,
                  "",
                  colour(journey),
                  journey.owner(),
                  journey.name()
                      + ": "
                      + problem.linkName(journey.route().get(hop))
                      + " in slot "
                      + journey.start(hop) % problem.hypercycle()
                      + cutThrough(journey, hop)));
    }
    journey
        .spec()
        .destinations()
        .forEach(
            node ->
                wait(journey, node, Objects.requireNonNull(ready.get(node)), journey.delivery()));
  }

  /** An arrow to a switch that cuts through ends while most of the frame is still on the link. */
  private String cutThrough(Journey journey, int hop) {
    long whole = journey.wholeArrival(hop);
    return journey.arrival(hop) < whole
        ? "; cut through, and whole only in slot " + whole % problem.hypercycle()
        : "";
  }

  private void wait(Journey journey, int node, long from, long to) {
    if (from < to) {
      picture
          .arrows()
          .add(
              new Arrow(
                  Stroke.STORAGE,
                  vertex(node, from),
                  vertex(node, to),
                  // Copies often wait side by side, where the later would cover the earlier.
                  3 + 2 * (journey.plan().copies() - 1 - journey.copy()),
                  "",
                  colour(journey),
                  journey.owner(),
                  journey.name() + ": waits in " + problem.nodeName(node)));
    }
  }

  /** A box for each packet in its event's column; packets that share a column share its width. */
  private void drawEvents(String title, double centreY, ToLongFunction<Journey> time) {
    picture.caption(left / 2.0, centreY, title);
    firstOfEach(journey -> List.of(journey.flow(), journey.packet())).stream()
        .collect(Collectors.groupingBy(time::applyAsLong, TreeMap::new, Collectors.toList()))
        .forEach(
            (slot, together) -> {
              double width = (column - 12.0) / together.size();
              for (int index = 0; index < together.size(); index++) {
                Journey journey = together.get(index);
                picture.add(
                    new Shape(
                        Form.BOX,
                        columnX(times.indexOf(slot)) - (column - 12) / 2.0 + index * width,
                        centreY - 10,
                        width,
                        20,
                        together.size() == 1 && !severalFlows ? "#" + journey.packet() : "",
                        Palette.tint(coloursByCopy() ? Palette.ALL_COPIES : colour(journey)),
                        journey.sharedOwner(),
                        journey.sharedName() + ": " + title));
              }
            });
  }

  private void drawLegend() {
    double x = left;
    boolean byCopy = coloursByCopy();
    for (Journey journey :
        severalFlows || byCopy ? firstOfEach(this::colourKey) : List.<Journey>of()) {
      String name =
          byCopy
              ? Phrases.copy(journey.copy())
              : journey.spec().name() + " #" + journey.packet() + journey.copySuffix();
      picture.add(
          new Shape(
              Form.BOX,
              x,
              below(4) - 10,
              Picture.widthOf(name),
              20,
              name,
              Palette.tint(colour(journey)),
              byCopy ? new Owner(journey.flow(), -1, journey.owner().route()) : journey.owner(),
              byCopy ? journey.spec().name() + journey.copySuffix() : journey.name()));
      x += Picture.widthOf(name) + 8;
    }
  }

  /** Sirius would bend a path around an idle edge between the same vertices. */
  private void dropCoveredEdges() {
    Set<List<Integer>> taken =
        picture.arrows().stream()
            .filter(arrow -> arrow.colour() != Palette.NEUTRAL)
            .map(arrow -> List.of(arrow.from(), arrow.to()))
            .collect(Collectors.toSet());
    picture
        .arrows()
        .removeIf(
            arrow ->
                arrow.colour() == Palette.NEUTRAL
                    && taken.contains(List.of(arrow.from(), arrow.to())));
  }

  /** The first frame on the page for each value of the key. */
  private List<Journey> firstOfEach(Function<Journey, List<Integer>> key) {
    Set<List<Integer>> seen = new HashSet<>();
    return journeys.stream().filter(journey -> seen.add(key.apply(journey))).toList();
  }

  private boolean coloursByCopy() {
    return !severalFlows && journeys.get(0).hasCopies();
  }

  /** Equal for the frames that have one entry in the legend. */
  private List<Integer> colourKey(Journey journey) {
    return coloursByCopy()
        ? List.of(journey.copy())
        : List.of(journey.flow(), journey.packet(), journey.copy());
  }

  private int colour(Journey journey) {
    if (coloursByCopy()) {
      return Palette.route(journey.copy());
    }
    return Palette.distinct(
        severalFlows
            ? firstOfEach(this::colourKey).stream()
                .map(this::colourKey)
                .toList()
                .indexOf(colourKey(journey))
            : journey.packet());
  }

  private int vertex(int node, long time) {
    return vertices[nodes.indexOf(node)][times.indexOf(time)];
  }

  private double columnX(int index) {
    return left + column * (index + 0.5);
  }

  private double rowY(int row) {
    return TOP + EVENT_ROW + 32 + (double) ROW * row;
  }

  private double below(int line) {
    return rowY(nodes.size() - 1) + 4 + (double) EVENT_ROW * line;
  }
}

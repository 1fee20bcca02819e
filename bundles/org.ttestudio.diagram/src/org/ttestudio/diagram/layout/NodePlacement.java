package org.ttestudio.diagram.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * Places the nodes. ELK's stress layout places the meshed part; nodes with one cable go round their
 * neighbour; and each node then takes the nearest spot where it covers no other, nor if it can a
 * cable.
 */
final class NodePlacement {
  private static final int HEIGHT = 26;
  private static final int GAP = 14;

  /** Stress layout takes time by the square of the nodes, for each round. */
  private static final long MOST_WORK = 20_000_000;

  /** Past this many tries, a node may lie on a cable. */
  private static final int FUSSY_TRIES = 150;

  private final Problem problem;
  private final List<Set<Integer>> neighbours = new ArrayList<>();
  private final Map<Integer, Rectangle2D> placed = new LinkedHashMap<>();
  private final Map<Integer, double[]> wanted = new LinkedHashMap<>();

  private NodePlacement(Problem problem) {
    this.problem = problem;
    problem.nodes().forEach(node -> neighbours.add(new TreeSet<>()));
    for (Link link : problem.links()) {
      neighbours.get(link.from()).add(link.to());
      neighbours.get(link.to()).add(link.from());
    }
  }

  /** The bounds of each node, none of them negative. */
  static List<Rectangle2D> of(Problem problem) {
    NodePlacement placement = new NodePlacement(problem);
    placement.layOutMesh();
    placement.wanted.forEach(
        (node, centre) -> placement.settle(node, centre[0], centre[1], List.of()));
    placement.placeLeaves();
    double left =
        placement.placed.values().stream().mapToDouble(Rectangle2D::getX).min().orElse(0) - GAP;
    double top =
        placement.placed.values().stream().mapToDouble(Rectangle2D::getY).min().orElse(0) - GAP;
    return IntStream.range(0, problem.nodes().size())
        .mapToObj(placement::bounds)
        .<Rectangle2D>map(
            box ->
                new Rectangle2D.Double(
                    Math.rint(box.getX() - left),
                    Math.rint(box.getY() - top),
                    box.getWidth(),
                    box.getHeight()))
        .toList();
  }

  /** The same where the nodes of some names have their places. A size of 0 or less is open. */
  static List<Rectangle2D> around(Problem problem, Map<String, Rectangle2D> places) {
    NodePlacement placement = new NodePlacement(problem);
    Set<Integer> left = new TreeSet<>();
    for (int node = 0; node < problem.nodes().size(); node++) {
      Rectangle2D box = places.get(problem.nodeName(node));
      if (box == null) {
        left.add(node);
      } else {
        placement.placed.put(
            node,
            new Rectangle2D.Double(
                box.getX(),
                box.getY(),
                box.getWidth() > 0 ? box.getWidth() : placement.width(node),
                box.getHeight() > 0 ? box.getHeight() : HEIGHT));
      }
    }
    while (!left.isEmpty()) {
      int next =
          left.stream()
              .filter(node -> !placement.placedNeighbours(node).isEmpty())
              .findFirst()
              .orElse(left.iterator().next());
      left.remove(next);
      placement.addToArranged(next);
    }
    return IntStream.range(0, problem.nodes().size()).mapToObj(placement::bounds).toList();
  }

  private List<Integer> placedNeighbours(int node) {
    return neighbours.get(node).stream().filter(placed::containsKey).toList();
  }

  /** Between its neighbours; below the only one; or without any, below all nodes. */
  private void addToArranged(int node) {
    List<Rectangle2D> near = placedNeighbours(node).stream().map(this::bounds).toList();
    double bottom = placed.values().stream().mapToDouble(Rectangle2D::getMaxY).max().orElse(0);
    List<Line2D> cables = new ArrayList<>();
    placed
        .keySet()
        .forEach(
            from ->
                placedNeighbours(from).stream()
                    .filter(to -> to > from)
                    .forEach(to -> cables.add(cable(from, to))));
    settle(
        node,
        near.stream()
            .mapToDouble(Rectangle2D::getCenterX)
            .average()
            .orElse(GAP + width(node) / 2.0),
        near.stream().mapToDouble(Rectangle2D::getCenterY).average().orElse(bottom)
            + (near.size() > 1 ? 0 : 3 * HEIGHT),
        cables);
    Rectangle2D box = bounds(node);
    box.setRect(Math.rint(box.getX()), Math.rint(box.getY()), box.getWidth(), box.getHeight());
  }

  private boolean isLeaf(int node) {
    return neighbours.get(node).size() == 1
        && neighbours.get(neighbours.get(node).iterator().next()).size() > 2;
  }

  private void layOutMesh() {
    LayoutMetaDataService.initElkReflect();
    ElkNode graph = ElkGraphUtil.createGraph();
    Map<Integer, ElkNode> mesh = new LinkedHashMap<>();
    IntStream.range(0, neighbours.size())
        .filter(node -> !isLeaf(node))
        .forEach(
            node -> {
              ElkNode made = ElkGraphUtil.createNode(graph);
              made.setDimensions(width(node), HEIGHT);
              // A spiral to start from, so that the result is the same every time.
              made.setLocation(
                  40 * StrictMath.sqrt(mesh.size()) * StrictMath.cos(2.4 * mesh.size()),
                  40 * StrictMath.sqrt(mesh.size()) * StrictMath.sin(2.4 * mesh.size()));
              mesh.put(node, made);
            });
    mesh.forEach(
        (node, from) ->
            neighbours.get(node).stream()
                .filter(other -> other > node && mesh.containsKey(other))
                .forEach(other -> ElkGraphUtil.createSimpleEdge(from, mesh.get(other))));
    double width = IntStream.range(0, neighbours.size()).map(this::width).average().orElse(0);
    double leaves = (double) (neighbours.size() - mesh.size()) / Math.max(1, mesh.size());
    graph.setProperty(
        StressOptions.DESIRED_EDGE_LENGTH,
        (90 + width)
            * StrictMath.sqrt(1 + leaves * 0.6)
            * Math.max(1, StrictMath.sqrt(mesh.size() / 30.0)));
    graph.setProperty(StressOptions.INTERACTIVE, true);
    graph.setProperty(
        StressOptions.ITERATION_LIMIT,
        (int) Math.max(1, Math.min(300, MOST_WORK / (1 + (long) mesh.size() * mesh.size()))));
    graph.setProperty(CoreOptions.OMIT_NODE_MICRO_LAYOUT, true);
    new StressLayoutProvider().layout(graph, new NullElkProgressMonitor());
    mesh.forEach(
        (node, made) ->
            wanted.put(
                node,
                new double[] {made.getX() + made.getWidth() / 2, made.getY() + HEIGHT / 2.0}));
  }

  private void placeLeaves() {
    List<Line2D> cables = new ArrayList<>();
    wanted
        .keySet()
        .forEach(
            node ->
                neighbours.get(node).stream()
                    .filter(other -> other > node && !isLeaf(other))
                    .forEach(other -> cables.add(cable(node, other))));
    for (int hub : wanted.keySet()) {
      List<Integer> leaves = neighbours.get(hub).stream().filter(this::isLeaf).toList();
      Rectangle2D centre = bounds(hub);
      // They fan out on the side that the hub's other cables leave free.
      double awayX =
          neighbours.get(hub).stream()
              .filter(other -> !isLeaf(other))
              .mapToDouble(other -> centre.getCenterX() - bounds(other).getCenterX())
              .sum();
      double awayY =
          neighbours.get(hub).stream()
              .filter(other -> !isLeaf(other))
              .mapToDouble(other -> centre.getCenterY() - bounds(other).getCenterY())
              .sum();
      for (int index = 0; index < leaves.size(); index++) {
        double angle =
            StrictMath.atan2(awayY, awayX)
                + (index - (leaves.size() - 1) / 2.0) * Math.min(0.9, 2 * Math.PI / leaves.size());
        int leaf = leaves.get(index);
        settle(
            leaf,
            centre.getCenterX() + (50 + (width(hub) + width(leaf)) / 2.0) * StrictMath.cos(angle),
            centre.getCenterY() + 80 * StrictMath.sin(angle),
            cables);
        cables.add(cable(hub, leaf));
      }
    }
  }

  private void settle(int node, double x, double y, List<Line2D> cables) {
    for (int step = 0; ; step++) {
      double radius = 9 * StrictMath.sqrt(step);
      Rectangle2D box =
          new Rectangle2D.Double(
              x + radius * StrictMath.cos(2.4 * step) - width(node) / 2.0,
              y + radius * StrictMath.sin(2.4 * step) - HEIGHT / 2.0,
              width(node),
              HEIGHT);
      if (placed.values().stream()
              .noneMatch(
                  other ->
                      other.intersects(
                          box.getX() - GAP,
                          box.getY() - GAP,
                          box.getWidth() + 2 * GAP,
                          HEIGHT + 2 * GAP))
          && (step > FUSSY_TRIES || cables.stream().noneMatch(box::intersectsLine))) {
        placed.put(node, box);
        return;
      }
    }
  }

  private Line2D cable(int from, int to) {
    return new Line2D.Double(
        bounds(from).getCenterX(),
        bounds(from).getCenterY(),
        bounds(to).getCenterX(),
        bounds(to).getCenterY());
  }

  private Rectangle2D bounds(int node) {
    return Objects.requireNonNull(placed.get(node));
  }

  private int width(int node) {
    return Picture.widthOf(problem.nodeName(node));
  }
}

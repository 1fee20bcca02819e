package org.ttestudio.diagram.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.core.explain.CopyRoutes;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Picture.Arrow;
import org.ttestudio.diagram.layout.Picture.Owner;
import org.ttestudio.diagram.layout.Picture.Shape;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;

/** The network, with cables and nodes coloured by load. Shape i is node i. */
public final class TopologyPicture {
  private TopologyPicture() {}

  public static Picture of(ScheduledSpec scheduled) {
    return of(scheduled, Map.of());
  }

  /** The nodes of these names get these bounds, and the others go near their neighbours. */
  public static Picture of(ScheduledSpec scheduled, Map<String, Rectangle2D> places) {
    Problem problem = scheduled.problem();
    Picture picture = new Picture(Picture.Kind.TOPOLOGY, "Topology of " + problem.name());
    Map<Part, List<Integer>> cables = new LinkedHashMap<>();
    double[] busiest = scheduled.busiestPorts();
    for (int index = 0; index < problem.links().size(); index++) {
      cables
          .computeIfAbsent(Part.ofCable(problem.links().get(index)), unused -> new ArrayList<>())
          .add(index);
    }
    for (Rectangle2D box :
        places.isEmpty() ? NodePlacement.of(problem) : NodePlacement.around(problem, places)) {
      int node = picture.shapes().size();
      picture.add(
          new Shape(
              Picture.Form.BOX,
              box.getX(),
              box.getY(),
              box.getWidth(),
              box.getHeight(),
              problem.nodeName(node),
              Palette.tint(Palette.load(busiest[node])),
              Owner.NONE,
              (problem.nodes().get(node).forwards() ? "switch " : "end system ")
                  + problem.nodeName(node)
                  + ": busiest port "
                  + Phrases.percent(busiest[node])));
    }
    cables.forEach(
        (ends, links) -> {
          double load = links.stream().mapToDouble(scheduled::load).max().orElseThrow();
          picture
              .arrows()
              .add(
                  new Arrow(
                      Picture.Stroke.LINE,
                      ends.node(),
                      ends.other(),
                      1 + (int) Math.round(4 * load),
                      "",
                      Palette.load(load),
                      Owner.NONE,
                      links.stream()
                          .map(link -> problem.linkName(link) + ": " + scheduled.loadText(link))
                          .collect(Collectors.joining(", "))));
        });
    return picture;
  }

  /**
   * Arrows to lay over it for a flow's routes. Each is named on a link where its label covers
   * nothing, if there is one: by its copies and its VLAN, or by its number if it has neither.
   */
  public static List<Arrow> routes(Picture topology, FlowFacts flow, List<Integer> vlans) {
    Problem problem = flow.problem();
    List<List<Integer>> routes = flow.schedule().routes(flow.index());
    boolean copied = flow.flow().copies() > 1;
    List<Arrow> arrows = new ArrayList<>();
    List<Rectangle2D> labels = new ArrayList<>();
    List<List<Integer>> copies = CopyRoutes.copiesByRoute(flow);
    for (int index = 0; index < routes.size(); index++) {
      List<Integer> route = routes.get(index);
      List<String> names = new ArrayList<>();
      if (copied) {
        names.add(Phrases.copies(copies.get(index)));
      }
      if (!vlans.isEmpty()) {
        names.add("VLAN " + vlans.get(index));
      }
      String name = names.isEmpty() ? "route " + (index + 1) : String.join(", ", names);
      String label = name;
      int named = linkToName(topology, problem, routes, route, label, labels);
      if (named < 0 && names.size() > 1) {
        label = names.get(0);
        named = linkToName(topology, problem, routes, route, label, labels);
      }
      if (named >= 0) {
        labels.add(labelAt(topology, problem.links().get(named), label));
      }
      for (int link : route) {
        arrows.add(
            new Arrow(
                Picture.Stroke.COMMUNICATION,
                problem.links().get(link).from(),
                problem.links().get(link).to(),
                3 + 3 * otherCopiesAbove(routes, copies, index, link),
                link == named ? label : "",
                Palette.route(copied ? copies.get(index).get(0) : index),
                new Owner(flow.index(), -1, index),
                name + ": " + Phrases.route(problem, route)));
      }
    }
    return arrows;
  }

  /**
   * In place of the cables, for a viewer that draws each direction: line i is link i, by its load.
   */
  public static List<Arrow> links(ScheduledSpec scheduled) {
    Problem problem = scheduled.problem();
    List<Arrow> lines = new ArrayList<>();
    for (int index = 0; index < problem.links().size(); index++) {
      Link link = problem.links().get(index);
      double load = scheduled.load(index);
      lines.add(
          new Arrow(
              Picture.Stroke.LINE,
              link.from(),
              link.to(),
              2 + (int) Math.round(5 * load),
              "",
              Palette.load(load),
              Owner.NONE,
              problem.linkName(index) + ": " + scheduled.loadText(index)));
    }
    return lines;
  }

  /** Arrows to lay over it for the links that are in a rejected flow's way. */
  public static List<Arrow> bottleneck(Problem problem, int flow, Rejection rejection) {
    return rejection.bottleneck().stream()
        .map(
            link ->
                new Arrow(
                    Picture.Stroke.COMMUNICATION,
                    problem.links().get(link).from(),
                    problem.links().get(link).to(),
                    5,
                    "",
                    Palette.BOTTLENECK,
                    new Owner(flow, -1, -1),
                    "bottleneck: " + problem.linkName(link)))
        .toList();
  }

  /** The topology with an arrow for each direction of a cable, and a legend of their loads. */
  public static Picture withDirections(
      Picture topology, ScheduledSpec scheduled, List<Integer> links) {
    List<Arrow> arrows = new ArrayList<>();
    for (int index : links) {
      Link link = scheduled.problem().links().get(index);
      String load = scheduled.problem().linkName(index) + ": " + scheduled.loadText(index);
      arrows.add(
          new Arrow(
              Picture.Stroke.COMMUNICATION,
              link.from(),
              link.to(),
              3,
              "",
              Palette.route(arrows.size()),
              Owner.NONE,
              load));
    }
    return withCablesReplaced(
        withLegend(topology, arrows.stream().map(Arrow::description).toList(), "the load of "),
        arrows);
  }

  /**
   * The topology with these lines above it, in the colours of routes. Each is described as itself
   * after the prefix.
   */
  public static Picture withLegend(Picture topology, List<String> lines, String prefix) {
    Picture marked = topology.lowered(26.0 * lines.size() + 10);
    double left = topology.shapes().stream().mapToDouble(Shape::x).min().orElse(0);
    double top = topology.shapes().stream().mapToDouble(Shape::y).min().orElse(0);
    for (int row = 0; row < lines.size(); row++) {
      String line = lines.get(row);
      marked.add(
          new Shape(
              Picture.Form.BOX,
              left,
              top + 26.0 * row,
              Picture.widthOf(line),
              20,
              line,
              Palette.tint(Palette.route(row)),
              Owner.NONE,
              prefix + line));
    }
    return marked;
  }

  /**
   * The topology with these arrows in place of their cables, since Sirius would bend an arrow
   * around its cable. They take over what the cable says of both directions.
   */
  public static Picture withCablesReplaced(Picture topology, List<Arrow> over) {
    Map<Part, Arrow> cables = new LinkedHashMap<>();
    topology.arrows().forEach(cable -> cables.put(ends(cable), cable));
    List<Arrow> arrows = new ArrayList<>(topology.arrows());
    for (Arrow arrow : over) {
      Arrow cable = Objects.requireNonNull(cables.get(ends(arrow)));
      arrows.remove(cable);
      arrows.add(
          new Arrow(
              arrow.stroke(),
              arrow.from(),
              arrow.to(),
              arrow.width(),
              arrow.label(),
              arrow.colour(),
              arrow.owner(),
              arrow.owner().flow() < 0
                  ? cable.description()
                  : arrow.description() + ". Load " + cable.description()));
    }
    return new Picture(topology.kind(), topology.title(), topology.shapes(), arrows);
  }

  private static Part ends(Arrow arrow) {
    return new Part(Math.min(arrow.from(), arrow.to()), Math.max(arrow.from(), arrow.to()));
  }

  /** The link with room for the label that the fewest routes share; -1 if none has room. */
  private static int linkToName(
      Picture topology,
      Problem problem,
      List<List<Integer>> routes,
      List<Integer> route,
      String label,
      List<Rectangle2D> labels) {
    return route.stream()
        .filter(
            link -> isClear(topology, labels, labelAt(topology, problem.links().get(link), label)))
        .min(
            Comparator.<Integer>comparingLong(
                    link -> routes.stream().filter(other -> other.contains(link)).count())
                .thenComparingInt(link -> Math.abs(2 * route.indexOf(link) - route.size() + 1)))
        .orElse(-1);
  }

  /**
   * The other copies that are drawn later on the link. An arrow must be wider to show below them.
   */
  private static int otherCopiesAbove(
      List<List<Integer>> routes, List<List<Integer>> copies, int route, int link) {
    return (int)
        IntStream.range(route + 1, routes.size())
            .filter(later -> routes.get(later).contains(link))
            .map(later -> copies.get(later).get(0))
            .filter(copy -> copy != copies.get(route).get(0))
            .distinct()
            .count();
  }

  private static Rectangle2D labelAt(Picture topology, Link link, String label) {
    Shape from = topology.shapes().get(link.from());
    Shape to = topology.shapes().get(link.to());
    double width = 7.0 * label.length();
    return new Rectangle2D.Double(
        (from.centreX() + to.centreX() - width) / 2,
        (from.centreY() + to.centreY()) / 2 - 8,
        width,
        16);
  }

  private static boolean isClear(Picture topology, List<Rectangle2D> labels, Rectangle2D label) {
    return labels.stream().noneMatch(label::intersects)
        && topology.shapes().stream()
            .noneMatch(node -> label.intersects(node.x(), node.y(), node.width(), node.height()));
  }
}

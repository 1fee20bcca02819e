package org.ttestudio.engine.internal.devices;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.devices.Itinerary.Bounds;
import org.ttestudio.engine.internal.devices.Itinerary.Timetable;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;

/**
 * Lays a flow's packets on given routes, as few and long trains and with one priority if it can.
 */
final class Layout {
  /** Where trains do not fit, the next try is with some that are shorter by this factor. */
  private static final int SHORTER = 6;

  private static final int OTHER_ROUTES = 3;

  /**
   * How a packet is parted.
   *
   * @param least the frames that a train needs room for; it takes up to {@code most} if they fit
   * @param pace if above 0, all trains depart a multiple of this apart, and so share their windows
   *     in a folded list
   */
  private record Shape(int least, int most, int pace) {}

  private final Board board;
  private final Queuing queuing;
  private final int flow;
  private final Corridor corridor;
  private final Flow spec;
  private final int cycle;
  private final int fragments;
  private final List<Itinerary> copies;
  private final List<Integer> priorities;
  private final Supplier<List<Integer>> otherRoute;
  private final SchedulePath path = new SchedulePath();

  /**
   * Takes a route for each copy.
   *
   * @param otherRoute draws one for a packet that finds no room; empty if there is none
   */
  Layout(
      Board board,
      int flow,
      Corridor corridor,
      int cycle,
      List<List<Integer>> routes,
      Supplier<List<Integer>> otherRoute) {
    this.board = board;
    this.flow = flow;
    this.corridor = corridor;
    this.cycle = cycle;
    this.otherRoute = otherRoute;
    queuing = new Queuing(board);
    spec = corridor.flow();
    fragments = board.setting().problem().fragments(spec);
    copies = routes.stream().map(route -> new Itinerary(board, corridor, cycle, route)).toList();
    priorities =
        queuing.priorities(spec, routes.stream().flatMap(List::stream).mapToInt(Integer::intValue));
  }

  /** Whether the flow needs priorities in turn, since it is in its own way. */
  boolean needsRotation() {
    return copies.stream().anyMatch(Itinerary::outlastsCycle);
  }

  /**
   * Puts the flow on the board, or leaves no trace.
   *
   * @param delay the slots after its earliest release before which it does not depart
   */
  boolean place(int delay, Queuing.Variety variety, BooleanSupplier stopped) {
    List<Shape> shapes = shapes();
    for (Shape shape : shapes) {
      Bounds bounds = Bounds.of((long) spec.release() + delay, latestRelease());
      Stream<Timetable> firsts =
          priorities.stream()
              .flatMap(priority -> copies.get(0).find(priority, shape.least, bounds).stream());
      for (Timetable first :
          board.waives(Limit.QUEUES)
              ? firsts.toList()
              : firsts
                  .sorted(
                      Comparator.<Timetable, Boolean>comparing(
                              each -> each.priority == PortPlan.CONTROL_PRIORITY)
                          .thenComparingLong(each -> each.arrival))
                  .toList()) {
        if (!stopped.getAsBoolean()
            && queuing.settle(flow, lay(first, List.of(first.priority), shape))) {
          return true;
        }
      }
    }
    boolean severalTrains = spec.packetsIn(cycle) * fragments * spec.copies() > 1;
    return variety != Queuing.Variety.ONE
        && severalTrains
        && priorities.size() > 1
        && shapes.stream()
            .anyMatch(
                shape ->
                    !stopped.getAsBoolean()
                        && earliest(
                                copies.get(0),
                                priorities,
                                shape.least,
                                Bounds.of((long) spec.release() + delay, latestRelease()))
                            .filter(first -> queuing.settle(flow, lay(first, priorities, shape)))
                            .isPresent());
  }

  /** Paths over free slots, whoever is in the queues. */
  Optional<FramePaths> draft(int delay) {
    Optional<Timetable> first =
        copies
            .get(0)
            .find(Itinerary.NO_QUEUE, 1, Bounds.of((long) spec.release() + delay, latestRelease()));
    if (first.isEmpty()) {
      return Optional.empty();
    }
    boolean laid = lay(first.get(), List.of(Itinerary.NO_QUEUE), new Shape(1, fragments, 0));
    return Optional.of(board.remove(flow).paths()).filter(paths -> laid);
  }

  /**
   * Keeps the frames that find a queue where they are, and moves the others. Each must be a whole
   * packet.
   */
  boolean mend(FramePaths given) {
    FramePaths paths = given.withCycle(cycle);
    board.enter(flow, paths);
    return queuing.settle(
        flow,
        queuing.cut(flow, paths, frame -> Itinerary.NO_QUEUE).stream()
            .allMatch(
                train -> {
                  if (queuing.enqueueAny(paths, train, priorities, 0)) {
                    return true;
                  }
                  board.allocation().lift(flow, train.first());
                  long release = paths.firstRelease(train.first());
                  return lead(
                          new Itinerary(board, corridor, cycle, train.route()),
                          priorities,
                          1,
                          Bounds.of(release, release))
                      .filter(
                          found -> take(found.itinerary().tightened(found, release), train.first()))
                      .isPresent();
                }));
  }

  private long latestRelease() {
    return (long) spec.release() + Tecg.releaseRange(spec);
  }

  private List<Shape> shapes() {
    Set<Shape> shapes = new LinkedHashSet<>();
    for (int pace :
        spec.packetsIn(cycle) * fragments > 1 ? copies.get(0).paces() : List.<Integer>of()) {
      int frames = -Math.floorDiv(-fragments, Folds.trainsPerPacket(spec, fragments, pace));
      int more = Math.min(fragments, 2 * frames);
      shapes.addAll(List.of(new Shape(frames, frames, pace), new Shape(more, more, pace)));
    }
    for (int least = fragments; least > 1; least /= SHORTER) {
      shapes.add(new Shape(least, fragments, 0));
    }
    shapes.add(new Shape(1, fragments, 0));
    return List.copyOf(shapes);
  }

  /**
   * Enters the flow, and tells whether all its trains found room. The first one settles the
   * release.
   */
  private boolean lay(Timetable loose, List<Integer> allowed, Shape shape) {
    Timetable first = copies.get(0).tightened(loose, latestRelease());
    FramePaths paths =
        new FramePaths(
            board.setting().problem(),
            spec,
            corridor.timing(),
            cycle,
            (int) (Math.min(latestRelease(), first.departure) - spec.release()));
    board.enter(flow, paths);
    board.spend(paths.frames() / 4);
    for (int packet = 0; packet < paths.frames(); packet += paths.framesPerPacket()) {
      long release = paths.firstRelease(packet);
      long from =
          shape.pace > 0 ? release + Math.floorMod(first.departure - release, shape.pace) : release;
      for (int copy = 0; copy < copies.size(); copy++) {
        Optional<Timetable> lead =
            packet + copy == 0
                ? Optional.of(first)
                : lead(copies.get(copy), allowed, shape.least, Bounds.of(from, release));
        if (lead.isEmpty() || !layPacket(lead.get(), packet + copy, release, allowed, shape)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean layPacket(
      Timetable lead, int frame, long release, List<Integer> allowed, Shape shape) {
    Itinerary itinerary = lead.itinerary();
    Optional<Timetable> next = Optional.of(lead);
    for (int done = 0; next.isPresent(); ) {
      Timetable train =
          itinerary.tightened(
              itinerary.lengthened(next.get(), Math.min(shape.most, fragments - done), release),
              release);
      if (!take(train, frame + done * copies.size())) {
        return false;
      }
      done += train.frames;
      if (done == fragments) {
        return true;
      }
      next =
          earliest(
              itinerary,
              allowed,
              Math.min(shape.least, fragments - done),
              Bounds.of(train.departure + Math.max(1, shape.pace), release));
    }
    return false;
  }

  /** The first train of a packet, which under HFS may take another route. */
  private Optional<Timetable> lead(
      Itinerary own, List<Integer> allowed, int frames, Bounds bounds) {
    boolean mayStray =
        copies.size() == 1
            && spec.packetsIn(cycle) > 1
            && (board.setting().mostRoutes(spec) > 1 || board.waives(Limit.VLANS));
    return earliest(own, allowed, frames, bounds)
        .or(
            () ->
                Stream.generate(otherRoute)
                    .limit(mayStray ? OTHER_ROUTES : 0)
                    .filter(route -> !route.isEmpty())
                    .distinct()
                    .flatMap(
                        route ->
                            earliest(
                                new Itinerary(board, corridor, cycle, route),
                                allowed,
                                frames,
                                bounds)
                                .stream())
                    .findFirst());
  }

  private static Optional<Timetable> earliest(
      Itinerary itinerary, List<Integer> allowed, int frames, Bounds bounds) {
    Optional<Timetable> best = Optional.empty();
    for (int priority : allowed) {
      // Priority 7 is no way to gain time.
      if (priority == PortPlan.CONTROL_PRIORITY && best.isPresent()) {
        break;
      }
      long due = best.map(known -> known.arrival - 1).orElse(bounds.due());
      Optional<Timetable> sooner =
          itinerary.find(
              priority,
              frames,
              new Bounds(bounds.from(), bounds.lastDeparture(), bounds.latestRelease(), due));
      best = sooner.isPresent() ? sooner : best;
    }
    return best;
  }

  /** Gives the frames from that one on their slots, and the train its queues. */
  private boolean take(Timetable train, int first) {
    FramePaths paths = board.allocation().paths(flow);
    for (int member = 0; member < train.frames; member++) {
      train.write(member, paths.firstRelease(first), path);
      board.allocation().place(flow, first + member * copies.size(), path);
    }
    board.spend(3L * train.frames * path.hops());
    return train.priority == Itinerary.NO_QUEUE
        || board.enqueue(
            new Trains(board.setting())
                .of(
                    flow,
                    paths,
                    first,
                    train.frames,
                    train.priority,
                    board.allows(Leave.ABUTTING)));
  }
}

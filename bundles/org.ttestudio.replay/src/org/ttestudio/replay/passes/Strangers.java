package org.ttestudio.replay.passes;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.io.files.Cores;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Timetable;
import org.ttestudio.replay.run.Way;

/**
 * Follows frames that no send table has, from every link, wherever they can get at any time. None
 * may go round a loop, enter a queue of scheduled frames, delay a flow that has a bound, or be
 * taken for a flow's.
 */
public final class Strangers {
  private static final int DEFAULT_VLAN = 1;

  /** Everyone, and a group and a station from the ranges that are kept for documentation. */
  private static final List<String> ADDRESSES =
      List.of(Tag.BROADCAST, "01:00:5e:90:10:ff", "00:00:5e:00:53:ff");

  /**
   * What belongs to the flows.
   *
   * @param ways those of all classes
   * @param lowestQueues by link, the lowest queue of an unscheduled flow that has a bound
   */
  public record Guarded(Timetable timetable, Set<Way> ways, Map<Integer, Integer> lowestQueues) {}

  private record OnLink(int link, Tag tag) {}

  private record Step(Way.Key way, Iterator<Way> onward) {}

  private final Network network;
  private final Guarded guarded;

  /** Whether all that follows from a way has been seen, or else it is on the current path. */
  private final Map<Way.Key, Boolean> done = new HashMap<>();

  /** The ways from the start to the one in hand, which is first. */
  private final Deque<Step> path = new ArrayDeque<>();

  /** The first of each kind and device. */
  private final Map<String, String> faults = new LinkedHashMap<>();

  /** Whether frames are also followed through switches that cannot police, for loops alone. */
  private final boolean loopsOnly;

  private Strangers(Network network, Guarded guarded, boolean loopsOnly) {
    this.loopsOnly = loopsOnly;
    this.network = network;
    this.guarded = guarded;
  }

  public static List<String> faults(Network network, Guarded guarded) {
    List<String> found = faults(network, guarded, false);
    return found.isEmpty() && !network.defenceless().isEmpty()
        ? faults(network, guarded, true)
        : found;
  }

  /** Each address and VLAN is a search of its own, which stays small. */
  private static List<String> faults(Network network, Guarded guarded, boolean loopsOnly) {
    Map<Tag.Stream, Set<OnLink>> scheduled =
        new TreeMap<>(Comparator.comparing(Tag.Stream::address).thenComparingInt(Tag.Stream::vlan));
    Set<Integer> vlans = new TreeSet<>(List.of(Tag.UNTAGGED, DEFAULT_VLAN));
    for (Way way : guarded.ways()) {
      scheduled
          .computeIfAbsent(way.tag.stream(), unused -> new HashSet<>())
          .add(new OnLink(way.link, way.tag));
      vlans.add(way.tag.vlan());
    }
    Stream<Tag.Stream> unknown =
        vlans.stream()
            .flatMap(vlan -> ADDRESSES.stream().map(address -> new Tag.Stream(address, vlan)));
    Map<String, String> faults = new LinkedHashMap<>();
    Cores.map(
            Stream.concat(unknown, scheduled.keySet().stream()).toList(),
            stream ->
                new Strangers(network, guarded, loopsOnly)
                    .tryAll(stream, scheduled.getOrDefault(stream, Set.of())))
        .forEach(found -> found.forEach(faults::putIfAbsent));
    return List.copyOf(faults.values());
  }

  /** A flow's address is tried on its own links with other priorities, and any other on all. */
  private Map<String, String> tryAll(Tag.Stream stream, Set<OnLink> scheduled) {
    IntStream links =
        scheduled.isEmpty()
            ? IntStream.range(0, network.problem.links().size())
            : scheduled.stream().mapToInt(OnLink::link).distinct().sorted();
    int priorities = stream.vlan() == Tag.UNTAGGED ? 1 : Tag.PRIORITIES;
    links
        .filter(link -> network.problem.nodes().get(network.to(link)).forwards())
        .forEach(
            link -> {
              for (int priority = 0; priority < priorities; priority++) {
                OnLink start = new OnLink(link, new Tag(stream.address(), stream.vlan(), priority));
                if (scheduled.isEmpty() || !scheduled.contains(start)) {
                  follow(start);
                }
              }
            });
    return faults;
  }

  /** Depth first, without recursion, since a path may be as long as the network. */
  private void follow(OnLink start) {
    Way.Arrival arrival = network.arrival(start.link(), start.tag());
    if (arrival.isDeadEnd()) {
      return;
    }
    Iterator<Way> first = onward(start, start.link(), arrival);

    while (first.hasNext() || !path.isEmpty()) {
      Iterator<Way> choices = path.isEmpty() ? first : path.element().onward();
      if (!choices.hasNext()) {
        done.put(path.pop().way(), true);
        continue;
      }
      Way way = choices.next();
      Boolean known = done.putIfAbsent(way.key(), false);
      int node = network.from(way.link);
      if (known == null) {
        if (!loopsOnly) {
          checkQueue(start, way);
        }
        path.push(new Step(way.key(), onward(start, way.link, network.arrival(way.link, way.tag))));
      } else if (!known) {
        fault(start, node, "goes round a loop for ever");
      }
    }
  }

  private void checkQueue(OnLink start, Way way) {
    if ((guarded.timetable().queues(way.link) >> way.queue & 1) == 1) {
      fault(start, network.from(way.link), "enters a queue of scheduled frames");
    } else if (way.queue >= guarded.lowestQueues().getOrDefault(way.link, Gates.QUEUES)) {
      fault(start, network.from(way.link), "enters a queue of rc or cbs flows, or one above them");
    }
  }

  private Iterator<Way> onward(OnLink start, int link, Way.Arrival arrival) {
    int node = network.to(link);
    if (!loopsOnly && network.problem.nodes().get(node).forwards() && !network.mustPolice(node)) {
      return Collections.emptyIterator();
    }
    if (!loopsOnly && arrival.receive() != null) {
      fault(start, node, "is taken for one of flow " + arrival.receive().flow());
    }
    return arrival.onward().iterator();
  }

  private void fault(OnLink start, int node, String what) {
    Tag tag = start.tag();
    faults.computeIfAbsent(
        node + what,
        unused ->
            "other traffic: at "
                + network.problem.nodeName(node)
                + ", a frame to "
                + tag.address()
                + (tag.vlan() == Tag.UNTAGGED
                    ? " without a tag"
                    : " in VLAN " + tag.vlan() + " with priority " + tag.priority())
                + ", sent on "
                + network.problem.linkName(start.link())
                + ", "
                + what);
  }
}

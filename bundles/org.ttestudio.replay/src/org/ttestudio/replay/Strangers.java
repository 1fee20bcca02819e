package org.ttestudio.replay;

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
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Follows frames that no send table has, from every link, wherever they can get at any time. None
 * may go round a loop, enter a queue of scheduled frames, or be taken for a flow's.
 */
final class Strangers {
  private static final int DEFAULT_VLAN = 1;
  private static final String BROADCAST = "ff:ff:ff:ff:ff:ff";

  /** Everyone, and a group and a station from the ranges that are kept for documentation. */
  private static final List<String> ADDRESSES =
      List.of(BROADCAST, "01:00:5e:90:10:ff", "00:00:5e:00:53:ff");

  private record OnLink(int link, Tag tag) {}

  private record Step(Way way, Iterator<Way> onward) {}

  private final Network network;
  private final Timetable timetable;
  private final Set<OnLink> scheduled = new HashSet<>();

  /** Whether all that follows from a way has been seen, or else it is on the current path. */
  private final Map<Way, Boolean> done = new HashMap<>();

  /** The first of each kind and device. */
  private final Map<String, String> faults = new LinkedHashMap<>();

  /** Whether frames are also followed through switches that cannot police, for loops alone. */
  private final boolean loopsOnly;

  private Strangers(Network network, Timetable timetable, boolean loopsOnly) {
    this.loopsOnly = loopsOnly;
    this.network = network;
    this.timetable = timetable;
    timetable.ways.forEach(way -> scheduled.add(new OnLink(way.link, way.tag)));
  }

  static List<String> faults(Network network, Timetable timetable) {
    List<String> found = new Strangers(network, timetable, false).tryAll();
    return found.isEmpty() && !network.defenceless().isEmpty()
        ? new Strangers(network, timetable, true).tryAll()
        : found;
  }

  private List<String> tryAll() {
    Set<Integer> vlans = new TreeSet<>(List.of(Tag.UNTAGGED, DEFAULT_VLAN));
    timetable.ways.forEach(way -> vlans.add(way.tag.vlan()));
    for (int link = 0; link < network.problem.links().size(); link++) {
      for (int vlan : vlans) {
        for (String address : ADDRESSES) {
          tryPriorities(link, address, vlan);
        }
      }
    }
    scheduled.stream()
        .sorted(
            Comparator.comparingInt(OnLink::link)
                .thenComparing(each -> each.tag().address())
                .thenComparingInt(each -> each.tag().vlan()))
        .forEach(each -> tryPriorities(each.link(), each.tag().address(), each.tag().vlan()));
    return List.copyOf(faults.values());
  }

  private void tryPriorities(int link, String address, int vlan) {
    if (!network.problem.nodes().get(network.to(link)).forwards()) {
      return;
    }
    for (int priority = 0; priority < (vlan == Tag.UNTAGGED ? 1 : Tag.PRIORITIES); priority++) {
      OnLink start = new OnLink(link, new Tag(address, vlan, priority));
      if (!scheduled.contains(start)) {
        follow(start);
      }
    }
  }

  /** Depth first, without recursion, since a path may be as long as the network. */
  private void follow(OnLink start) {
    Iterator<Way> first = onward(start, start.link(), network.arrival(start.link(), start.tag()));
    Deque<Step> path = new ArrayDeque<>(0);
    while (first.hasNext() || !path.isEmpty()) {
      Iterator<Way> choices = path.isEmpty() ? first : path.element().onward();
      if (!choices.hasNext()) {
        done.put(path.pop().way(), true);
        continue;
      }
      Way way = choices.next();
      Boolean known = done.putIfAbsent(way, false);
      int node = network.from(way.link);
      if (known == null) {
        if (!loopsOnly && (timetable.queues(way.link) >> way.queue & 1) == 1) {
          fault(start, node, "enters a queue of scheduled frames");
        }
        path.push(new Step(way, onward(start, way.link, network.arrival(way))));
      } else if (!known) {
        fault(start, node, "goes round a loop for ever");
      }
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
    return arrival.cut().isEmpty()
        ? arrival.stored().iterator()
        : Stream.concat(arrival.cut().stream(), arrival.stored().stream()).iterator();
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

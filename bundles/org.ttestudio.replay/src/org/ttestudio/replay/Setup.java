package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** One device as its files describe it. All times are in nanoseconds. */
final class Setup {
  /** What a switch tells frames apart by. */
  record Stream(String address, int vlan) {}

  /** A time span that repeats. */
  record Window(long cycle, long open, long length) {
    boolean holds(long from, long to) {
      return Math.floorMod(from - open, cycle) + (to - from) <= length;
    }
  }

  record Send(
      String flow,
      int packet,
      int fragment,
      long cycle,
      long time,
      String port,
      Stream stream,
      int priority,
      OptionalLong release) {}

  /** The packets are those of one period, each with its release after that of the first. */
  record Receive(String flow, int fragments, long period, long firstHandover, List<Long> packets) {
    long handover(long packet) {
      return firstHandover
          + packet / packets.size() * period
          + packets.get((int) (packet % packets.size()));
    }
  }

  final List<Send> sends = new ArrayList<>();
  final Map<Stream, Receive> receives = new HashMap<>();
  final Map<Stream, List<String>> forwarding = new HashMap<>();
  final Map<String, Gates> gates = new HashMap<>();

  /** By port and stream, where the format has acceptance windows. */
  final Map<List<Object>, List<Window>> acceptance = new HashMap<>();

  /** The ports of each VLAN, where the format has VLAN membership. */
  final Map<Integer, Set<String>> members = new HashMap<>();

  boolean checksWindows;
  boolean checksMembers;
  long bufferBytes = Long.MAX_VALUE;

  /** A bridge floods what it has no entry for. */
  List<String> exits(Stream stream) {
    List<String> known = forwarding.get(stream);
    return known != null
        ? known
        : members.getOrDefault(stream.vlan(), Set.of()).stream().sorted().toList();
  }

  boolean carries(String port, int vlan) {
    return !checksMembers || members.getOrDefault(vlan, Set.of()).contains(port);
  }

  boolean accepts(String port, Stream stream, long firstBit, long arrival) {
    return carries(port, stream.vlan())
        && (!checksWindows
            || acceptance.getOrDefault(List.of(port, stream), List.of()).stream()
                .anyMatch(window -> window.holds(firstBit, arrival)));
  }
}

package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.run.Footprint;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Spans;
import org.ttestudio.replay.run.Workload;

/** What the scheduled frames leave of each device's buffer, at each time of the hypercycle. */
public final class Buffers {
  private final Network network;
  private final long cycle;

  /** In nanoseconds. By then all flows have got under way. */
  private final long lastCycle;

  /** By node: the bytes that scheduled frames take or free at each time. */
  private final List<NavigableMap<Long, Long>> changes;

  /** What they hold from each of those times on. */
  private static final class Profile {
    final long[] times;
    final long[] bytes;
    final long peak;

    Profile(NavigableMap<Long, Long> changes) {
      times = changes.keySet().stream().mapToLong(Long::longValue).toArray();
      bytes = changes.values().stream().mapToLong(Long::longValue).toArray();
      Arrays.parallelPrefix(bytes, Long::sum);
      peak = Arrays.stream(bytes).max().orElse(0);
    }
  }

  private final List<Profile> profiles = new ArrayList<>();

  public Buffers(Workload workload) {
    network = workload.network;
    cycle = network.problem.hypercycle() * network.problem.slotNanos();
    lastCycle = (workload.hypercycles - 1) * cycle;
    changes =
        Stream.<NavigableMap<Long, Long>>generate(() -> new TreeMap<>(Map.of(0L, 0L)))
            .limit(network.setups.size())
            .toList();
  }

  /** Takes that of one scheduled flow in the nominal pass. */
  public synchronized void add(Footprint footprint) {
    footprint.ports.forEach(
        (link, port) -> {
          int node = network.from(link);
          if (port.frameBytes > 0 && network.setups.get(node).bufferBytes != Policing.UNLIMITED) {
            port.depths.forEach(
                queue -> queue.forEach(spans -> add(changes.get(node), spans, port.frameBytes)));
          }
        });
  }

  private void add(Map<Long, Long> own, Spans spans, long bytes) {
    for (int span = 0; span < spans.size(); span++) {
      long from = Math.max(0, spans.start(span) - lastCycle);
      long to = Math.min(cycle, spans.end(span) - lastCycle);
      if (from < to) {
        own.merge(from, bytes, Long::sum);
        own.merge(to, -bytes, Long::sum);
      }
    }
  }

  /** Makes it ready for use, once all flows are added. */
  void finish() {
    changes.forEach(own -> profiles.add(new Profile(own.headMap(cycle, false))));
  }

  /** Whether scheduled frames hold more than that at any time between two, both included. */
  private boolean holdMore(int node, long room, long from, long to) {
    Profile profile = profiles.get(node);
    if (profile.peak <= room || to - from >= cycle) {
      return profile.peak > room;
    }
    long[] times = profile.times;
    long start = Math.floorMod(from, cycle);
    int found = Arrays.binarySearch(times, start);
    for (int at = found >= 0 ? found : -found - 2;
        times[at % times.length] + at / times.length * cycle <= start + to - from;
        at++) {
      if (profile.bytes[at % times.length] > room) {
        return true;
      }
    }
    return false;
  }

  /** What unscheduled frames hold during one trial. */
  final class Use {
    private final long[] held = new long[profiles.size()];
    private final long[] since = new long[held.length];

    /** Returns false if the buffer has overflowed since its last change. */
    boolean change(int node, int bytes, long clock) {
      long now = Math.floorDiv(clock, Gaps.PICOS_PER_NANO);
      boolean overflows =
          held[node] > 0
              && now > since[node]
              && holdMore(
                  node, network.setups.get(node).bufferBytes - held[node], since[node], now - 1);
      held[node] += bytes;
      since[node] = now;
      return !overflows;
    }
  }
}

package org.ttestudio.replay.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.replay.device.Windows.Span;

/** When each queue of one port is open. A window's value tells the flow that it is meant for. */
public final class Gates {
  public static final int QUEUES = 8;

  /** Gate lists do not say whose a window is. */
  public static final int ANY_FLOW = -1;

  /** Those of a port that has been given none. */
  public static final Gates OPEN =
      new Gates(1, Collections.nCopies(QUEUES, List.of(new Span(0, 1, ANY_FLOW))), List.of());

  /** Bit q of {@code open} is set if queue q is open. */
  public record Entry(int open, long nanos) {}

  /** A gate list as it was written. */
  public record Listing(long base, List<Entry> entries) {}

  /** Empty unless the gates were given as a list. */
  public final Optional<Listing> listing;

  private final Windows[] queues;
  private final List<String> flows;

  /** Takes the windows of each queue, and the names of the flows that their values stand for. */
  public Gates(long cycle, List<List<Span>> windows, List<String> flows) {
    this(joinedAll(cycle, windows), flows, Optional.empty());
  }

  private Gates(Windows[] queues, List<String> flows, Optional<Listing> listing) {
    this.listing = listing;
    this.queues = queues;
    this.flows = flows;
  }

  private static Windows[] joinedAll(long cycle, List<List<Span>> windows) {
    return windows.stream().map(own -> joined(cycle, own)).toArray(Windows[]::new);
  }

  public static Gates ofList(long base, long cycle, List<Entry> entries) {
    List<List<Span>> windows = noWindows();
    long time = 0;
    for (Entry entry : entries) {
      if (entry.nanos() <= 0) {
        throw new IllegalArgumentException("a gate interval of " + entry.nanos() + " ns");
      }
      for (int queue = 0; queue < QUEUES; queue++) {
        if ((entry.open() >> queue & 1) == 1) {
          windows.get(queue).add(new Span(base + time, entry.nanos(), ANY_FLOW));
        }
      }
      time += entry.nanos();
    }
    if (time != cycle) {
      throw new IllegalArgumentException(
          "gate intervals of " + time + " ns in a cycle of " + cycle + " ns");
    }
    return new Gates(joinedAll(cycle, windows), List.of(), Optional.of(new Listing(base, entries)));
  }

  /** The same, where these queues lie behind the gate of queue 0. Bit q is set for queue q. */
  public Gates withBehindFirst(int behind) {
    Windows[] moved = queues.clone();
    Arrays.setAll(moved, queue -> queues[(behind >> queue & 1) == 1 ? 0 : queue]);
    return new Gates(moved, flows, listing);
  }

  /** A list for each queue, to be filled. */
  public static List<List<Span>> noWindows() {
    return IntStream.range(0, QUEUES).<List<Span>>mapToObj(ArrayList::new).toList();
  }

  /** A gate stays open from one window to the next of the same flow. */
  private static Windows joined(long cycle, List<Span> unsorted) {
    List<Span> all = new ArrayList<>();
    for (Span span : Windows.inOneCycle(cycle, unsorted)) {
      int last = all.size() - 1;
      if (last >= 0 && touches(all.get(last), span, 0)) {
        all.set(last, extended(all.get(last), span.close()));
      } else {
        all.add(span);
      }
    }
    int last = all.size() - 1;
    if (last > 0 && touches(all.get(last), all.get(0), cycle)) {
      all.set(last, extended(all.get(last), all.get(0).close() + cycle));
      all.remove(0);
    }
    return new Windows(cycle, all);
  }

  private static boolean touches(Span first, Span second, long lap) {
    return first.close() >= second.open() + lap && first.value() == second.value();
  }

  private static Span extended(Span span, long close) {
    return new Span(span.open(), Math.max(span.close(), close) - span.open(), span.value());
  }

  public Windows windows(int queue) {
    return queues[queue];
  }

  /** The first time from {@code now} on at which the gate is open, and stays so for that long. */
  public long nextStart(int queue, long now, long duration) {
    Windows windows = queues[queue];
    if (windows.size() == 0) {
      return Windows.NEVER;
    }
    if (windows.isAlwaysOpen()) {
      return now;
    }
    long first = windows.latest(now);
    for (long number = first; number <= first + windows.size(); number++) {
      long start = Math.max(now, windows.open(number));
      if (windows.close(number) - start >= Math.max(1, duration)) {
        return start;
      }
    }
    return Windows.NEVER;
  }

  /** The other flow that the queue's open window is meant for, if there is one. */
  public Optional<String> ownerOtherThan(String flow, int queue, long now) {
    int owner = flows.isEmpty() ? ANY_FLOW : (int) queues[queue].value(queues[queue].latest(now));
    return owner == ANY_FLOW || flows.get(owner).equals(flow)
        ? Optional.empty()
        : Optional.of(flows.get(owner));
  }

  /** When the queue's last opening before that time ends, which may be later; or long ago. */
  public long lastClose(int queue, long before) {
    Windows windows = queues[queue];
    return windows.size() == 0 ? -Windows.NEVER / 2 : windows.close(windows.latest(before - 1));
  }

  /** Whether another queue is open at the start of a frame or during it. */
  public boolean isShared(int queue, long now, long duration) {
    for (int other = 0; other < QUEUES; other++) {
      if (other != queue && lastClose(other, now + Math.max(1, duration)) > now) {
        return true;
      }
    }
    return false;
  }
}

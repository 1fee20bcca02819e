package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.replay.Windows.Span;

/** When each queue of one port is open. A window's value is the flow that it is meant for. */
final class Gates {
  static final int QUEUES = 8;

  /** Gate lists do not say whose a window is. */
  static final String ANY_FLOW = "";

  static final Gates OPEN = ofList(0, 1, List.of(new Entry((1 << QUEUES) - 1, 1)));

  /** Bit q of {@code open} is set if queue q is open. */
  record Entry(int open, long nanos) {}

  private final List<Windows<String>> queues;

  /** Takes the windows of each queue. */
  Gates(long cycle, List<List<Span<String>>> windows) {
    queues = windows.stream().map(own -> joined(new Windows<>(cycle, own))).toList();
  }

  static Gates ofList(long base, long cycle, List<Entry> entries) {
    List<List<Span<String>>> windows = noWindows();
    long time = 0;
    for (Entry entry : entries) {
      if (entry.nanos() <= 0) {
        throw new IllegalArgumentException("a gate interval of " + entry.nanos() + " ns");
      }
      for (int queue = 0; queue < QUEUES; queue++) {
        if ((entry.open() >> queue & 1) == 1) {
          windows.get(queue).add(new Span<>(base + time, entry.nanos(), ANY_FLOW));
        }
      }
      time += entry.nanos();
    }
    if (time != cycle) {
      throw new IllegalArgumentException(
          "gate intervals of " + time + " ns in a cycle of " + cycle + " ns");
    }
    return new Gates(cycle, windows);
  }

  /** A list for each queue, to be filled. */
  static List<List<Span<String>>> noWindows() {
    return IntStream.range(0, QUEUES).<List<Span<String>>>mapToObj(ArrayList::new).toList();
  }

  /** A gate stays open from one window to the next of the same flow. */
  private static Windows<String> joined(Windows<String> windows) {
    List<Span<String>> all = new ArrayList<>();
    for (Span<String> span : windows.spans) {
      int last = all.size() - 1;
      if (last >= 0 && touches(all.get(last), span, 0)) {
        all.set(last, extended(all.get(last), span.close()));
      } else {
        all.add(span);
      }
    }
    int last = all.size() - 1;
    if (last > 0 && touches(all.get(last), all.get(0), windows.cycle)) {
      all.set(last, extended(all.get(last), all.get(0).close() + windows.cycle));
      all.remove(0);
    }
    return new Windows<>(windows.cycle, all);
  }

  private static boolean touches(Span<String> first, Span<String> second, long lap) {
    return first.close() >= second.open() + lap && first.value().equals(second.value());
  }

  private static Span<String> extended(Span<String> span, long close) {
    return new Span<>(span.open(), Math.max(span.close(), close) - span.open(), span.value());
  }

  /** The first time from {@code now} on at which the gate is open, and stays so for that long. */
  long nextStart(int queue, long now, long duration) {
    Windows<String> windows = queues.get(queue);
    if (windows.size() == 0) {
      return Windows.NEVER;
    }
    if (windows.size() == 1 && windows.spans.get(0).length() >= windows.cycle) {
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

  /** The flow that the queue's open window is meant for. */
  String intendedFlow(int queue, long now) {
    return queues.get(queue).value(queues.get(queue).latest(now));
  }

  /** When the queue's last opening before that time ends, which may be later; or long ago. */
  long lastClose(int queue, long before) {
    Windows<String> windows = queues.get(queue);
    return windows.size() == 0 ? -Windows.NEVER / 2 : windows.close(windows.latest(before - 1));
  }

  /** Whether another queue is open at the start of a frame or during it. */
  boolean isShared(int queue, long now, long duration) {
    for (int other = 0; other < QUEUES; other++) {
      if (other != queue && lastClose(other, now + Math.max(1, duration)) > now) {
        return true;
      }
    }
    return false;
  }
}

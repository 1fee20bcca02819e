package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;

/**
 * A port's gates for one cycle. If that is shorter than the time in which its trains repeat, the
 * list is <i>folded</i>: a slow flow's window opens in every cycle, and is empty or serves others
 * in turn. That is sound if no train waits for its first window while its gate is open. Where the
 * list is still too long, the shortest gaps are <i>closed</i>: the window before lasts on, at the
 * cost of other traffic.
 *
 * @param excess the entries above the limit, and one for each other fault that the port cannot take
 */
record Gating(GateList list, int excess, boolean closesGaps) {
  private record Window(int start, int end, int queue) {}

  /**
   * Empty if folding the stays by this cycle is not sound, or shuts the port to clock
   * synchronisation.
   */
  static Optional<Gating> of(Port port, List<Stay> stays, int cycle) {
    Draft draft = new Draft(port, stays, cycle);
    boolean sound = draft.open() && (!port.isLimited() || draft.noteWaits());
    return sound
        ? Optional.of(draft.finish()).filter(gating -> !draft.folded || gating.list.openShare() > 0)
        : Optional.empty();
  }

  /** By how much the list passes the port's limits. */
  static int faults(Port port, List<Stay> stays, GateList list, int cycle) {
    int excess =
        Math.max(0, list.entries().size() - port.mostEntries())
            + (list.cycle() > port.longestCycle() ? 1 : 0)
            + (port.isOpenEnough(list.openShare()) ? 0 : 1);
    for (GateList.Entry entry : list.entries()) {
      excess += entry.slots() < port.shortestInterval() ? 1 : 0;
    }
    return excess
        + (port.commonBase() ? (int) stays.stream().filter(stay -> isCut(stay, cycle)).count() : 0);
  }

  /** Whether a frame lies across the cycle's edge in some repetition. */
  private static boolean isCut(Stay stay, int cycle) {
    long common = Periods.gcd(stay.cycle(), cycle);
    return stay.windows().stream()
        .anyMatch(
            window ->
                LongStream.iterate(
                        Math.floorMod(-window.start(), common),
                        edge -> edge < window.length(),
                        edge -> edge + common)
                    .anyMatch(edge -> edge % stay.hold() != 0));
  }

  private static final class Draft {
    private final Port port;
    private final List<Stay> stays;
    private final int cycle;
    private final boolean folded;
    private final DeviceLimits limits;
    private final List<Window> windows = new ArrayList<>();
    private final List<GateList.Entry> entries = new ArrayList<>();

    /** By the windows before them, the gaps in which a train waits for that window's queue. */
    private final BitSet waitedIn = new BitSet();

    /** By the same, those through which that window lasts, and those that are all guard band. */
    private final BitSet closed = new BitSet();

    private final BitSet shut = new BitSet();
    private int idle;

    Draft(Port port, List<Stay> stays, int cycle) {
      this.port = port;
      this.stays = stays;
      this.cycle = cycle;
      folded = cycle % Stay.commonCycle(stays) != 0;
      // A trial may use queues that the device lacks.
      limits =
          stays.stream().allMatch(stay -> stay.priority() >= port.limits().lowestPriority())
              ? port.limits()
              : DeviceLimits.DEFAULT;
      idle = (1 << limits.queues()) - 1;
    }

    /**
     * Lays all windows into the cycle, and tells whether they keep clear of other queues and of
     * reserved time.
     */
    boolean open() {
      List<Window> all = new ArrayList<>();
      for (Stay stay : stays) {
        int queue = limits.queueOf(stay.priority());
        int common = (int) Periods.gcd(stay.cycle(), cycle);
        idle &= ~(1 << queue);
        for (Span span : stay.windows()) {
          int length = (int) Math.min(common, span.length());
          for (int start = Math.floorMod(span.start(), common); start < cycle; start += common) {
            all.add(new Window(start, Math.min(cycle, start + length), queue));
            if (start + length > cycle) {
              all.add(new Window(0, start + length - cycle, queue));
            }
          }
        }
      }
      all.sort(Comparator.comparingInt(Window::start));
      return all.stream().allMatch(this::join)
          && !(folded
              && windows.stream()
                  .anyMatch(window -> isBarred(window.start(), window.end() - window.start())));
    }

    private boolean join(Window window) {
      int last = windows.size() - 1;
      Window before = last < 0 ? new Window(-1, -1, -1) : windows.get(last);
      if (window.start() <= before.end() && window.queue() == before.queue()) {
        windows.set(
            last, new Window(before.start(), Math.max(before.end(), window.end()), window.queue()));
        return true;
      }
      windows.add(window);
      return window.start() >= before.end();
    }

    private boolean isBarred(int from, int count) {
      return port.barred(cycle).countTaken(from % cycle, count) > 0;
    }

    /** Tells whether every train finds its gate closed until its first window. */
    boolean noteWaits() {
      int[] starts = windows.stream().mapToInt(Window::start).toArray();
      for (Stay stay : stays) {
        int common = (int) Periods.gcd(stay.cycle(), cycle);
        long wait = stay.start() - stay.entry();
        for (int from = Math.floorMod(stay.entry(), common);
            wait > 0 && from < cycle;
            from += common) {
          if (!noteWait(starts, limits.queueOf(stay.priority()), from, from + wait) && folded) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean noteWait(int[] starts, int queue, int from, long to) {
      int found = Arrays.binarySearch(starts, from);
      boolean closed = true;
      for (int number = found >= 0 ? found : -found - 2; ; number++) {
        int index = Math.floorMod(number, starts.length);
        long lap = (long) Math.floorDiv(number, starts.length) * cycle;
        Window window = windows.get(index);
        if (window.start() + lap >= to) {
          return closed;
        }
        if (window.queue() == queue) {
          closed &= window.end() + lap <= from;
          waitedIn.set(index);
        }
      }
    }

    Gating finish() {
      if (windows.isEmpty()) {
        return new Gating(new GateList(0, List.of(new GateList.Entry(idle, cycle))), 0, false);
      }
      GateList list = list();
      boolean closes = faults(port, List.of(), list, cycle) > 0;
      if (closes) {
        closeGaps(((long) list.entries().size() - port.mostEntries()) * cycle / list.cycle());
        list = list();
      }
      return new Gating(list, faults(port, stays, list, cycle), closes);
    }

    private Window next(int window) {
      return windows.get((window + 1) % windows.size());
    }

    private int gapAfter(int window) {
      return next(window).start()
          + (window == windows.size() - 1 ? cycle : 0)
          - windows.get(window).end();
    }

    /**
     * Closes the shortest gaps until so many entries are saved, and those too short for an entry.
     */
    private void closeGaps(long tooMany) {
      int[] gaps =
          FlowOrder.sorted(
              IntStream.range(0, windows.size()).filter(window -> gapAfter(window) > 0).toArray(),
              Comparator.comparingInt(this::gapAfter));
      int open = lastToStayOpen(gaps, tooMany);
      long left = tooMany;
      for (int window : gaps) {
        if (mayClose(window)
            && (gapAfter(window) < port.shortestInterval() || (left > 0 && window != open))) {
          closed.set(window);
          left -= saving(window);
        }
      }
      for (int window : gaps) {
        if (left > 0 && window != open && !closed.get(window) && saving(window) > 0) {
          shut.set(window);
          left--;
        }
      }
    }

    /**
     * The longest gap that can stay open while the others save enough; else that which saves least.
     */
    private int lastToStayOpen(int[] gaps, long tooMany) {
      long spare = Arrays.stream(gaps).map(this::saving).sum() - tooMany;
      return Arrays.stream(gaps)
          .filter(window -> openPart(gapAfter(window)) > 0)
          .boxed()
          .min(
              Comparator.<Integer>comparingLong(window -> Math.max(spare, saving(window)))
                  .thenComparingInt(window -> -gapAfter(window)))
          .orElse(-1);
    }

    private boolean mayClose(int window) {
      return !waitedIn.get(window) && !isBarred(windows.get(window).end(), gapAfter(window));
    }

    /** The entries that closing the gap saves, or else shutting it. */
    private int saving(int window) {
      int guard =
          port.guardBand() > 0
                  && openPart(gapAfter(window)) > 0
                  && !isBarred(windows.get(window).end(), gapAfter(window))
              ? 1
              : 0;
      return guard
          + (mayClose(window)
              ? 1 + (next(window).queue() == windows.get(window).queue() ? 1 : 0)
              : 0);
    }

    /** What the guard band leaves of a gap. */
    private int openPart(int gap) {
      int part =
          port.guardBand() == 0 ? gap : gap - Math.max(port.guardBand(), port.shortestInterval());
      return port.guardBand() > 0 && part < Math.max(1, port.shortestInterval()) ? 0 : part;
    }

    private GateList list() {
      entries.clear();
      for (int index = 0; index < windows.size(); index++) {
        Window window = windows.get(index);
        int gap = closed.get(index) ? 0 : gapAfter(index);
        append(1 << window.queue(), window.end() - window.start() + gapAfter(index) - gap);
        int open = shut.get(index) ? 0 : openPart(gap);
        append(idle, open);
        append(0, gap - open);
      }
      return port.commonBase()
          ? fromZero(windows.get(0).start())
          : new GateList(windows.get(0).start(), entries).shortest();
    }

    /** The entries that lie past the cycle's end come first. */
    private GateList fromZero(int base) {
      List<GateList.Entry> all = List.copyOf(entries);
      entries.clear();
      for (int lap : new int[] {-cycle, 0}) {
        int time = base + lap;
        for (GateList.Entry entry : all) {
          append(entry.open(), Math.min(cycle, time + entry.slots()) - Math.max(0, time));
          time += entry.slots();
        }
      }
      return new GateList(0, List.copyOf(entries));
    }

    private void append(int gates, int slots) {
      int last = entries.size() - 1;
      if (slots > 0 && last >= 0 && entries.get(last).open() == gates) {
        entries.set(last, new GateList.Entry(gates, entries.get(last).slots() + slots));
      } else if (slots > 0) {
        entries.add(new GateList.Entry(gates, slots));
      }
    }
  }
}

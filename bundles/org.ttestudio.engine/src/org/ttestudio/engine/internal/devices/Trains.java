package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** Says which fragments may travel as a train, and what a train takes of each port. */
record Trains(Setting setting) {
  /**
   * Beside the frames that wait, one comes in, one goes out, and one may have begun to come early.
   */
  private static final int FRAMES_ON_THE_MOVE = 3;

  /** What the arithmetic in doubles may be off by, in slots. */
  private static final double NOISE = 1e-9;

  /**
   * Parts the frames into the longest trains, in the order of their first frames.
   *
   * @param priorities by frame; frames that differ in it are never joined
   * @param abutting whether a source may be handed a train at the very start of its window
   */
  List<Train> cut(int flow, FramePaths paths, IntUnaryOperator priorities, boolean abutting) {
    List<Train> trains = new ArrayList<>();
    int copies = paths.flow().copies();
    for (int packet = 0; packet < paths.frames(); packet += paths.framesPerPacket()) {
      for (int copy = 0; copy < copies; copy++) {
        for (int fragment = 0; fragment < paths.fragments(); ) {
          int first = packet + fragment * copies + copy;
          int frames = length(paths, first, paths.fragments() - fragment, priorities);
          trains.add(of(flow, paths, first, frames, priorities.applyAsInt(first), abutting));
          fragment += frames;
        }
      }
    }
    trains.sort(Comparator.comparingInt(Train::first));
    return trains;
  }

  /**
   * A fragment joins if it follows on every link, and somewhere so closely that it would need
   * another queue; and if each queue still empties however late its switch lets the frames in. That
   * window closes when the last is due, and those before it come at least their wire time sooner,
   * each. So it does if each is then in time for its own window, or if the gate stays open and the
   * next link is no slower. Gates that do not look ahead must stay open, or an early fragment could
   * overrun its window.
   */
  private int length(FramePaths paths, int first, int most, IntUnaryOperator priorities) {
    if (most == 1) {
      return 1;
    }
    int copies = paths.flow().copies();
    int[] feeders = feeders(paths, first);
    // For each hop, by when the first frame would have to be there for all to make their windows.
    double[] due =
        IntStream.range(0, feeders.length).mapToDouble(hop -> paths.start(first, hop)).toArray();
    int frames = 1;
    for (int frame = first + copies; frames < most; frame += copies, frames++) {
      if (priorities.applyAsInt(frame) != priorities.applyAsInt(first)
          || !FlowPlans.sameRoute(paths, first, frame)) {
        break;
      }
      boolean close = false;
      for (int hop = 0; hop < feeders.length; hop++) {
        int end = paths.start(frame - copies, hop) + paths.timing().hold(paths.link(frame, hop));
        if (paths.start(frame, hop) < end
            || !drains(paths, first, frames, hop, feeders[hop], due)) {
          return frames;
        }
        close |=
            (feeders[hop] < 0
                    ? paths.start(frame, hop) - 1
                    : paths.start(frame, feeders[hop]) - setting.skew())
                < end;
      }
      if (!close) {
        break;
      }
    }
    return frames;
  }

  /** Whether the hop's queue empties with one frame more than these. */
  private boolean drains(
      FramePaths paths, int first, int frames, int hop, int feeder, double[] due) {
    int frame = first + frames * paths.flow().copies();
    int link = paths.link(frame, hop);
    boolean staysOpen =
        paths.start(first, hop) + (long) frames * paths.timing().hold(link)
            == paths.start(frame, hop);
    if (!staysOpen && setting.port(link).guardBand() > 0) {
      return false;
    }
    if (feeder < 0) {
      return true;
    }
    int from = paths.link(frame, feeder);
    double ahead = frames * wire(paths.flow(), from);
    boolean inTime =
        paths.start(frame, feeder) + paths.timing().turn(from, link) - ahead <= due[hop] + NOISE;
    due[hop] = Math.min(due[hop], paths.start(frame, hop) - ahead);
    return inTime || (staysOpen && !isSlower(link, from));
  }

  /**
   * The slots from the start of an unbroken train on one link to its earliest start on the next.
   */
  long lag(Flow flow, Timing timing, int frames, int link, int next) {
    double perFrame =
        isSlower(next, link)
            ? timing.hold(link) - wire(flow, link)
            : Math.max(0, timing.hold(link) - timing.hold(next));
    return timing.turn(link, next) + (long) Math.ceil((frames - 1) * perFrame);
  }

  /** Takes frames that may be one. */
  Train of(int flow, FramePaths paths, int first, int frames, int priority, boolean abutting) {
    int[] feeders = feeders(paths, first);
    long release = paths.firstRelease(first);
    int copies = paths.flow().copies();
    List<Stay> stays = new ArrayList<>(feeders.length);
    for (int hop = 0; hop < feeders.length; hop++) {
      int link = paths.link(first, hop);
      int hold = paths.timing().hold(link);
      List<Span> windows = windows(paths, first, frames, hop);
      if (feeders[hop] < 0) {
        long entry = windows.get(0).start() - (abutting ? 0 : setting.port(link).lead());
        stays.add(
            new Stay(flow, link, paths.cycle(), priority, entry, windows, hold, 0, List.of()));
        continue;
      }
      long entry = release + paths.start(first, feeders[hop]) - setting.skew();
      int waiting =
          mostWaiting(paths.flow(), frames, paths.link(first, feeders[hop]), link, entry, windows);
      List<Long> departures = new ArrayList<>(waiting);
      for (int member = frames - waiting; member < frames; member++) {
        departures.add(release + paths.start(first + member * copies, hop) + hold);
      }
      stays.add(
          new Stay(
              flow,
              link,
              paths.cycle(),
              priority,
              entry,
              windows,
              hold,
              bytes(setting.problem(), paths.flow()),
              departures));
    }
    return new Train(first, frames, stays);
  }

  private static List<Span> windows(FramePaths paths, int first, int frames, int hop) {
    int hold = paths.timing().hold(paths.link(first, hop));
    long release = paths.firstRelease(first);
    List<Span> windows = new ArrayList<>(1);
    long from = release + paths.start(first, hop);
    long end = from;
    for (int member = 0; member < frames; member++) {
      long start = release + paths.start(first + member * paths.flow().copies(), hop);
      if (start > end) {
        windows.add(new Span(from, end));
        from = start;
      }
      end = start + hold;
    }
    windows.add(new Span(from, end));
    return windows;
  }

  /**
   * The most frames of a train that a switch holds at once. Policing lets them in at any time from
   * the entry on, but no cable brings more than its rate; and an open gate sends them back to back.
   */
  int mostWaiting(Flow flow, int frames, int from, int link, long entry, List<Span> windows) {
    if (frames <= FRAMES_ON_THE_MOVE) {
      return frames;
    }
    double coming = wire(flow, from);
    double margin = setting.problem().marginPicos() / 1e3 / setting.problem().slotNanos();
    double backlog = 0;
    double peak = 0;
    long time = entry;
    for (Span window : windows) {
      backlog += (window.start() - time) / coming;
      peak = Math.max(peak, backlog);
      backlog =
          Math.max(
              0,
              backlog
                  + window.length() / coming
                  - Math.floor((window.length() - margin) / wire(flow, link) + NOISE));
      peak = Math.max(peak, backlog);
      time = window.end();
    }
    return (int) Math.min(frames, Math.ceil(peak) + FRAMES_ON_THE_MOVE);
  }

  /** The buffer that one frame takes; without a size, that of the mtu. */
  static int bytes(Problem problem, Flow flow) {
    int size = problem.frameSize(flow);
    return size == 0 ? problem.mtu() : Math.max(Wire.SMALLEST_FRAME, size);
  }

  /** For each hop of the frame, the one that brings it there: -1 at the source. */
  int[] feeders(FramePaths paths, int frame) {
    SchedulePath path = new SchedulePath();
    paths.read(frame, path);
    int[] feeders = new int[path.hops()];
    Arrays.setAll(feeders, hop -> setting.tecg().topology().feeder(path, hop));
    return feeders;
  }

  /** In slots, not rounded. */
  private double wire(Flow flow, int link) {
    return 1e9
        * Wire.bits(setting.problem().frameSize(flow))
        / rate(link)
        / setting.problem().slotNanos();
  }

  private boolean isSlower(int link, int other) {
    return rate(link) < rate(other);
  }

  private long rate(int link) {
    return setting.problem().links().get(link).bitsPerSecond();
  }
}

package org.ttestudio.engine.internal.devices;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.problem.Problem;

/** Tells whether a fragment may share its queue with those before it. */
final class Trains {
  /** Checking a train takes its length squared. */
  private static final int LONGEST = 128;

  private static final int PREAMBLE_AND_GAP = 20;

  private Trains() {}

  /**
   * The hops of the fragment before, if the next frame follows it on every link, and somewhere so
   * closely that it would need another queue. Gates that do not look ahead could let an early
   * fragment overrun its window, and a small buffer could not take a whole train at once.
   *
   * @param frames the hops of each frame so far
   */
  static Optional<List<Hop>> toJoin(
      Setting setting, FramePaths paths, List<List<Hop>> frames, SchedulePath path) {
    int frame = frames.size();
    if (frame % paths.fragments() == 0 || frames.get(frame - 1).size() != path.hops()) {
      return Optional.empty();
    }
    List<Hop> before = frames.get(frame - 1);
    List<List<Hop>> train = frames.subList(before.get(0).leader(), frame);
    int release = paths.firstRelease(frame);
    boolean close = false;
    for (int hop = 0; hop < path.hops(); hop++) {
      Port port = setting.port(path.link(hop));
      boolean smallBuffer =
          before.get(hop).previous().isPresent()
              && port.limits().bufferBytes() < 2L * paths.flow().size();
      if (before.get(hop).link() != path.link(hop)
          || before.get(hop).end() > release + path.start(hop)
          || port.guardBand() > 0
          || smallBuffer) {
        return Optional.empty();
      }
      close |= release + QueueBoard.entry(setting.tecg(), path, hop, 1) < before.get(hop).end();
    }
    return close
            && train.size() < LONGEST
            && IntStream.range(0, path.hops())
                .allMatch(hop -> drains(setting, paths, train, path, release, hop))
        ? Optional.of(before)
        : Optional.empty();
  }

  /**
   * Whether the queue empties however late the switch lets the frames in. Its window closes when
   * the last is due, and those before it come at least their wire time sooner, each. So it does if
   * each is then in time for its own window, or if the gate stays open and the next link is no
   * slower.
   */
  private static boolean drains(
      Setting setting,
      FramePaths paths,
      List<List<Hop>> train,
      SchedulePath path,
      int release,
      int hop) {
    int feeder = setting.tecg().topology().feeder(path, hop);
    if (feeder < 0) {
      return true;
    }
    Problem problem = setting.tecg().problem();
    long rate = problem.links().get(path.link(feeder)).bitsPerSecond();
    double wireSlots =
        8e9
            * (Math.max(64, problem.frameSize(paths.flow())) + PREAMBLE_AND_GAP)
            / rate
            / problem.slotNanos();
    long closes =
        (long) release
            + path.start(feeder)
            + paths.timing().turn(path.link(feeder), path.link(hop));
    long unbroken = (long) train.size() * paths.timing().hold(path.link(hop));
    boolean staysOpen = train.get(0).get(hop).start() + unbroken == release + path.start(hop);
    return (staysOpen && problem.links().get(path.link(hop)).bitsPerSecond() >= rate)
        || IntStream.range(0, train.size())
            .allMatch(
                member ->
                    closes - (train.size() - member) * wireSlots
                        <= train.get(member).get(hop).start());
  }
}

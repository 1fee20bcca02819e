package org.ttestudio.replay.bursts;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.run.Network;

/**
 * The longest delay at each end of each flow, and each flow's first fault, over all trials. Trials
 * run on several threads, so their ranks decide what is first.
 */
final class Records {
  /** A trial's finding: a delay, or a fault. */
  private record Entry(int rank, long delay, String text) {}

  private final Network network;
  private final Buffers buffers;
  private final Map<Hop, Entry> longest = new ConcurrentHashMap<>();
  private final Map<Sender, Entry> faults = new ConcurrentHashMap<>();

  Records(Network network, Buffers buffers) {
    this.network = network;
    this.buffers = buffers;
  }

  /** For trials that run one after the other. Their name starts a fault's message. */
  final class Logbook {
    private final int rank;
    private final String name;

    Logbook(int rank, String name) {
      this.rank = rank;
      this.name = name;
    }

    Network network() {
      return network;
    }

    Buffers.Use buffers() {
      return buffers.new Use();
    }

    void delivered(Piece frame, long time) {
      long delay = time - frame.release();
      Hop end = frame.hop();
      if (isLonger(delay, longest.get(end))) {
        String text =
            end.bound > 0 && delay > end.bound
                ? describe(
                    frame,
                    end.outlet.wire.to(),
                    time,
                    "arrives after %s, though its bound is %s"
                        .formatted(time(delay), time(end.bound)))
                : "";
        longest.compute(
            end, (unused, old) -> isLonger(delay, old) ? new Entry(rank, delay, text) : old);
      }
    }

    private boolean isLonger(long delay, @Nullable Entry old) {
      return old == null || delay > old.delay() || (delay == old.delay() && rank < old.rank());
    }

    void fault(Piece frame, int node, long time, String what) {
      faults.compute(
          frame.hop().sender,
          (unused, old) ->
              old != null && old.rank() <= rank
                  ? old
                  : new Entry(rank, 0, describe(frame, node, time, what)));
    }

    private String describe(Piece frame, int node, long time, String what) {
      return "%s: at %s, %s ns into the replay, a frame of %s B %s"
          .formatted(name, network.problem.nodeName(node), nanos(time), frame.bytes(), what);
    }
  }

  /** Rounded up, so that a delay above its bound shows as such. */
  static long nanos(long picos) {
    return -Math.floorDiv(-picos, Gaps.PICOS_PER_NANO);
  }

  private String time(long picos) {
    return network.problem.time(0, nanos(picos));
  }

  /** Empty if no frame has come that way. */
  OptionalLong longest(Hop end) {
    Entry entry = longest.get(end);
    return entry == null ? OptionalLong.empty() : OptionalLong.of(entry.delay());
  }

  Optional<String> fault(Sender sender) {
    return Stream.concat(
            Stream.ofNullable(faults.get(sender)), sender.ends.stream().map(longest::get))
        .filter(entry -> entry != null && !entry.text().isEmpty())
        .map(Entry::text)
        .findFirst();
  }
}

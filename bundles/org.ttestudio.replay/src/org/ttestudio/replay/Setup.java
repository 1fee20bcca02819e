package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** One device as its files describe it. Times are nanoseconds from time 0 of the schedule. */
final class Setup {
  /**
   * A frame to hand to a port.
   *
   * @param leeway empty in a folder of the first release
   */
  record Send(
      String flow,
      int packet,
      int fragment,
      long cycle,
      long time,
      String port,
      Tag tag,
      boolean hasSize,
      OptionalLong release,
      Optional<Leeway> leeway,
      int copy,
      Optional<Sequence> sequence) {
    long lead() {
      return leeway.isPresent() ? leeway.get().lead() : 0;
    }

    long lag() {
      return leeway.isPresent() ? leeway.get().lag() : 0;
    }
  }

  /** The number in a row's first frame, and what each cycle adds to it. */
  record Sequence(long first, long step) {
    boolean gives(long repetition, int number) {
      return Math.floorMod(first + repetition * step - number, Receive.NUMBERS) == 0;
    }
  }

  /** How long before and after its time a frame may be handed over. */
  record Leeway(long lead, long lag) {}

  /**
   * A flow that ends here.
   *
   * @param packets those of one period, each with its release after that of the first
   * @param numbered whether its frames carry a number; empty in a folder of the first release
   * @param duplicateNanos for how long after a frame another with its number is dropped
   * @param recovery what 802.1CB does with the frames before that
   */
  record Receive(
      String flow,
      int fragments,
      long period,
      long firstHandover,
      List<Long> packets,
      Optional<Boolean> numbered,
      int copies,
      long duplicateNanos,
      Optional<Recovery> recovery) {
    private static final int NUMBERS = 1 << 16;

    Receive behind(Recovery function) {
      return new Receive(
          flow,
          fragments,
          period,
          firstHandover,
          packets,
          numbered,
          copies,
          duplicateNanos,
          Optional.of(function));
    }

    long handover(long packet) {
      return firstHandover
          + Math.floorDiv(packet, packets.size()) * period
          + packets.get(Math.floorMod(packet, packets.size()));
    }

    /**
     * Which frame of the flow, counted from time 0, the receiver takes this one for: the first that
     * is still to be handed over and, if frames carry a number, has that number.
     */
    long identify(long frame, long time) {
      if (numbered.isEmpty()) {
        return frame;
      }
      int found = Collections.binarySearch(packets, Math.floorMod(time - firstHandover, period));
      long packet =
          Math.floorDiv(time - firstHandover, period) * packets.size()
              + (found < 0 ? -found - 1 : found);
      long next = packet * fragments;
      return numbered.get() ? next + Math.floorMod(frame - next, NUMBERS) : next;
    }
  }

  final Switching switching;
  final List<Send> sends = new ArrayList<>();
  final Map<Tag.Stream, Receive> receives = new HashMap<>();

  /** The commands and elements that the reader did not understand, each with its place. */
  final List<String> unknown = new ArrayList<>();

  Optional<Frer> frer = Optional.empty();

  long bufferBytes = Load.UNLIMITED;

  /** False where the device's model has no place for policing, so that none can be missed. */
  boolean canPolice = true;

  Setup(Switching switching) {
    this.switching = switching;
  }
}

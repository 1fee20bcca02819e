package org.ttestudio.replay.device;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** One device as its files describe it. Times are nanoseconds from time 0 of the schedule. */
public final class Setup {
  /**
   * A frame to hand to a port.
   *
   * @param leeway empty in a folder of the first release
   */
  public record Send(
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
    public long lead() {
      return leeway.isPresent() ? leeway.get().lead() : 0;
    }

    public long lag() {
      return leeway.isPresent() ? leeway.get().lag() : 0;
    }
  }

  /** The number in a row's first frame, and what each cycle adds to it. */
  public record Sequence(long first, long step) {
    public boolean gives(long repetition, int number) {
      return Math.floorMod(first + repetition * step - number, Receive.NUMBERS) == 0;
    }
  }

  /** How long before and after its time a frame may be handed over. */
  public record Leeway(long lead, long lag) {}

  /**
   * A flow that ends here.
   *
   * @param packets those of one period, each with its release after that of the first
   * @param numbered whether its frames carry a number; empty in a folder of the first release
   * @param duplicateNanos for how long after a frame another with its number is dropped
   * @param recovery what 802.1CB does with the frames before that
   * @param bound what is claimed for the delay of an unscheduled flow; 0 for any other, and for
   *     best effort
   */
  public record Receive(
      String flow,
      int fragments,
      long period,
      long firstHandover,
      List<Long> packets,
      Optional<Boolean> numbered,
      int copies,
      long duplicateNanos,
      Optional<Recovery> recovery,
      long bound) {
    /** As {@code duplicateNanos}: the application goes by the numbers alone. */
    public static final long FOR_EVER = Long.MAX_VALUE;

    private static final int NUMBERS = 1 << 16;

    public Receive behind(Recovery function) {
      return new Receive(
          flow,
          fragments,
          period,
          firstHandover,
          packets,
          numbered,
          copies,
          duplicateNanos,
          Optional.of(function),
          bound);
    }

    public long handover(long packet) {
      return firstHandover
          + Math.floorDiv(packet, packets.size()) * period
          + packets.get(Math.floorMod(packet, packets.size()));
    }

    /**
     * Which frame of the flow, counted from time 0, the receiver takes this one for: the first that
     * is still to be handed over and, if frames carry a number, has that number.
     */
    public long identify(long frame, long time) {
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

  /**
   * One copy of an unscheduled flow that starts here.
   *
   * @param bytes of each frame, at most
   */
  public record Offer(
      String flow,
      int copy,
      String port,
      Tag tag,
      int bytes,
      int fragments,
      long period,
      long jitter,
      boolean numbered) {
    /** As a frame that is due at time 0, together with its copies. */
    public Send asSend() {
      return new Send(
          flow,
          0,
          0,
          period,
          0,
          port,
          tag,
          true,
          OptionalLong.empty(),
          Optional.empty(),
          copy,
          Optional.empty());
    }
  }

  /** Where the device drops duplicates by IEEE 802.1CB. */
  public interface Elimination {
    /** The function that gets the numbers of the frames which come by this port. */
    Recovery recovery(String port, Tag.Stream stream);
  }

  public final Switching switching;
  public final List<Send> sends = new ArrayList<>();
  public final List<Offer> offers = new ArrayList<>();
  public final Map<Tag.Stream, Receive> receives = new HashMap<>();

  /** The commands and elements that the reader did not understand, each with its place. */
  public final List<String> unknown = new ArrayList<>();

  public Optional<Elimination> frer = Optional.empty();

  public long bufferBytes = Policing.UNLIMITED;

  /** False where the device's model has no place for policing, so that none can be missed. */
  public boolean canPolice = true;

  public Setup(Switching switching) {
    this.switching = switching;
  }
}

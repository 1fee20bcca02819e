package org.ttestudio.replay.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.run.Conditions;
import org.ttestudio.replay.run.Door;
import org.ttestudio.replay.run.Frame;
import org.ttestudio.replay.run.Ledger;
import org.ttestudio.replay.run.Mischief;
import org.ttestudio.replay.run.Pass;
import org.ttestudio.replay.run.Wires;
import org.ttestudio.replay.run.Workload;

/**
 * A pass in which some packets come with bad frames, at every door on their way. Such a frame may
 * cost the packet whose window it takes, and nothing else.
 *
 * @param round picks the packets, and what is done to each
 */
public record Strays(Strays.Kind kind, int round) implements Conditions {
  public enum Kind {
    EXTRA("with extra frames"),
    LATE("with late frames"),
    OVERSIZE("with oversize frames");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  @Override
  public String name() {
    return kind.phrase;
  }

  @Override
  public Mischief mischief(Pass pass) {
    return new Tampering(pass, kind, round);
  }

  private static final class Tampering implements Mischief {
    private final Pass pass;
    private final Kind kind;
    private final int round;

    /** For each door, the last frame that was held up, and when it came. */
    private final Map<Door, Held> held = new HashMap<>();

    /** For each door, when frames come. */
    private final Map<Door, NavigableSet<Long>> taken = new HashMap<>();

    private record Held(long packet, long time, boolean strayed) {}

    Tampering(Pass pass, Kind kind, int round) {
      this.pass = pass;
      this.kind = kind;
      this.round = round;
    }

    @Override
    public void forward(Frame frame, Door door, long time) {
      Ledger ledger = pass.ledger(frame);
      if ((frame.flow() + frame.packet() + round) % 2 != 0
          || frame.packet() >= ledger.packets - ledger.packets / Workload.ROTATIONS
          || frame.kind() == Frame.Kind.EXTRA
          || !door.isTried()) {
        letBy(frame, door, time);
        return;
      }
      // All fragments of a packet draw the same.
      SplittableRandom random =
          new SplittableRandom(
              ((frame.packet() * 1009 + frame.flow()) * 1013 + door.way().link) * 62
                  + 2L * round
                  + (door.atSource() ? 1 : 0));
      long period = ledger.release(frame.packet() + 1) - ledger.release(frame.packet()) + 1;
      switch (kind) {
        case EXTRA -> repeat(frame, door, time, period, random);
        case LATE -> delay(frame, door, time, period, random);
        case OVERSIZE -> enlarge(frame, door, time, random);
      }
    }

    /**
     * A frame that is left alone still shares the wire with those that are held up, and may have to
     * follow one.
     */
    private void letBy(Frame frame, Door door, long time) {
      long free =
          kind == Kind.LATE && !door.atSource() && door.isTried()
              ? room(door, time, door.spacing(frame))
              : time;
      if (free == time || frame.isStray()) {
        door.offerAt(frame, free);
      } else {
        pass.ledger(frame).excuse(frame);
        door.offerAt(frame.late(), free);
      }
    }

    /** A copy right behind the frame and one at any time; at times one ahead. */
    private void repeat(Frame frame, Door door, long time, long period, SplittableRandom random) {
      Frame copy = frame.extra(frame.bytes());
      if (random.nextInt(4) == 0) {
        door.offerAt(copy, time);
      }
      door.offerAt(frame, time);
      door.offerAt(copy, time + door.spacing(frame));
      door.offerAt(copy, time + random.nextLong(period));
    }

    /**
     * Holds up one fragment, and with it those behind: mostly so that it, or one of those, comes at
     * the last instant that policing allows.
     */
    private void delay(Frame frame, Door door, long time, long period, SplittableRandom random) {
      Ledger ledger = pass.ledger(frame);
      int first = random.nextInt(ledger.fragments);
      long behind = random.nextInt(ledger.fragments - first) * door.spacing(frame);
      Held before = held.get(door);
      Held own;
      if (before != null && before.packet() == frame.packet()) {
        own =
            new Held(
                frame.packet(),
                Math.max(time, before.time() + door.spacing(frame)),
                before.strayed());
      } else if (frame.fragment() == first) {
        long close = door.policing().closeAfter(time);
        // A frame whose wire time does not count must still find its gate open.
        long early = behind + (door.atSource() && frame.bytes() == 0 ? 1 : 0);
        own =
            close == Windows.NEVER || random.nextInt(4) == 0
                ? new Held(frame.packet(), time + random.nextLong(period), true)
                : new Held(frame.packet(), Math.max(time, close - early), false);
      } else {
        letBy(frame, door, time);
        return;
      }
      own = new Held(own.packet(), room(door, own.time(), door.spacing(frame)), own.strayed());
      held.put(door, own);
      ledger.excuse(frame);
      // Among another packet's frames it is not held up again, since it could not pass them on a
      // wire.
      door.offerAt(own.strayed() ? frame.extra(frame.bytes()) : frame.late(), own.time());
    }

    /** The first time from this on at which no other frame is on the wire. */
    private long room(Door door, long from, long spacing) {
      NavigableSet<Long> times = taken.computeIfAbsent(door, unused -> new TreeSet<>());
      long time = from;
      for (long other : times.tailSet(from - spacing, false)) {
        if (other >= time + spacing) {
          break;
        }
        time = other + spacing;
      }
      times.add(time);
      return time;
    }

    /** Ahead of the frame come a giant, one just too long, and at times the longest that passes. */
    private void enlarge(Frame frame, Door door, long time, SplittableRandom random) {
      int giant = 2 * Math.max(frame.bytes(), pass.traffic.network.problem.mtu());
      int most = Math.min(giant, door.policing().mostBytes());
      // A flow without a size may have slots that no real frame fits, which no limit can mend.
      if (frame.bytes() > 0 || most > Wires.SMALLEST_FRAME + Wires.VLAN_TAG) {
        door.offerAt(frame.extra(giant), time);
        door.offerAt(frame.extra(most + 1), time);
        if (most > frame.bytes() && random.nextBoolean()) {
          door.offerAt(frame.extra(most), time);
        }
      }
      door.offerAt(frame, time);
    }
  }
}

package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Periods;

/**
 * Who holds each link, frame by frame rather than slot by slot, and what it costs to turn each flow
 * out. With frames of many slots that is the cheaper way to price all starts on a link at once.
 */
final class Tenants {
  /** What turning out a flow costs at first. */
  static final long FIRST_RENT = 1 << 16;

  /** The cost of a start that is not to be had. */
  static final long CLOSED = 1L << 40;

  /** A start that touches a neighbour is this much cheaper, which keeps free time in one piece. */
  private static final long TOUCH = FIRST_RENT / 50;

  private record Tenant(int flow, int start, int hold, int cycle) {}

  private final Occupancy idle;
  private final List<List<Tenant>> byLink = new ArrayList<>();
  private final @Nullable FramePaths[] admitted;
  private final long[] rents;
  private long weight;
  private long steps;

  Tenants(Tecg tecg) {
    idle = new Occupancy(tecg.problem());
    IntStream.range(0, tecg.topology().links()).forEach(unused -> byLink.add(new ArrayList<>()));
    admitted = new FramePaths[tecg.flows()];
    rents = new long[tecg.flows()];
    Arrays.fill(rents, FIRST_RENT);
  }

  long weight() {
    return weight;
  }

  long steps() {
    return steps;
  }

  boolean isAdmitted(int flow) {
    return admitted[flow] != null;
  }

  long rent(int flow) {
    return rents[flow];
  }

  void raiseRent(int flow, long amount) {
    rents[flow] += amount;
  }

  /** Shrinks what all rents have risen by to a share of it. */
  void fade(double share) {
    Arrays.setAll(rents, flow -> FIRST_RENT + (long) (share * (rents[flow] - FIRST_RENT)));
  }

  /** With those of its frames that have a path. */
  void admit(int flow, FramePaths paths) {
    admitted[flow] = paths;
    weight += paths.flow().weight();
    IntStream.range(0, paths.frames()).forEach(frame -> moveIn(flow, frame));
  }

  /** For a frame that has got its path since. */
  void moveIn(int flow, int frame) {
    FramePaths paths = Objects.requireNonNull(admitted[flow]);
    for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
      int link = paths.link(frame, hop);
      byLink
          .get(link)
          .add(
              new Tenant(
                  flow,
                  (paths.release(frame) + paths.start(frame, hop)) % paths.cycle(),
                  paths.timing().hold(link),
                  paths.cycle()));
      steps++;
    }
  }

  void withdraw(int flow) {
    FramePaths paths = Objects.requireNonNull(admitted[flow]);
    BitSet links = new BitSet();
    for (int frame = 0; frame < paths.frames(); frame++) {
      for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
        links.set(paths.link(frame, hop));
      }
    }
    links.stream()
        .mapToObj(byLink::get)
        .forEach(
            tenants -> {
              steps += tenants.size();
              tenants.removeIf(tenant -> tenant.flow() == flow);
            });
    admitted[flow] = null;
    weight -= paths.flow().weight();
  }

  void setRent(int flow, long rent) {
    rents[flow] = rent;
  }

  /** The frames on the link. */
  int count(int link) {
    return byLink.get(link).size();
  }

  /** The flows in the way of a frame that holds the link from this slot on, once in every cycle. */
  IntStream inTheWay(int link, int start, int hold, int cycle) {
    return byLink.get(link).stream()
        .filter(
            tenant -> {
              int common = (int) Periods.gcd(cycle, tenant.cycle());
              return Math.floorMod(start - tenant.start(), common) < tenant.hold()
                  || Math.floorMod(tenant.start() - start, common) < hold;
            })
        .mapToInt(Tenant::flow);
  }

  /**
   * Fills in what each start of the cycle costs such a frame of the flow. Frames of two cycles meet
   * wherever they do modulo the greatest common divisor, so each tenant prices one interval of
   * that. The row needs one spare entry.
   */
  void price(int flow, int link, int hold, int cycle, long[] row) {
    Arrays.fill(row, 0, cycle + 1, 0);
    row[0] = hold > cycle ? CLOSED : 2 * TOUCH;
    for (Tenant tenant : byLink.get(link)) {
      int common = (int) Periods.gcd(cycle, tenant.cycle());
      int length = Math.min(common, hold + tenant.hold() - 1);
      long rent = tenant.flow() == flow ? CLOSED : rents[tenant.flow()];
      for (int first = Math.floorMod(tenant.start() - hold + 1, common);
          first < cycle;
          first += common) {
        add(row, cycle, first, length, rent);
        add(row, cycle, (first + cycle - 1) % cycle, 1, -TOUCH);
        add(row, cycle, (first + length) % cycle, 1, -TOUCH);
        steps++;
      }
    }
    for (int slot = 1; slot < cycle; slot++) {
      row[slot] += row[slot - 1];
    }
    if (idle.taken(link) > 0 && hold <= cycle) {
      SlotRow reserved = idle.foldedBy(cycle).row(link);
      int free = 0;
      for (int slot = cycle + hold - 1; slot >= 0; slot--) {
        free = reserved.countTaken(slot < cycle ? slot : slot - cycle, 1) > 0 ? 0 : free + 1;
        if (slot < cycle && free < hold) {
          row[slot] = CLOSED;
        }
      }
    }
    steps += cycle / 4;
  }

  /** Adds an amount to a range of a row of differences. The range may wrap around. */
  private static void add(long[] row, int cycle, int first, int length, long amount) {
    row[first] += amount;
    if (first + length <= cycle) {
      row[first + length] -= amount;
    } else {
      row[0] += amount;
      row[first + length - cycle] -= amount;
    }
  }

  /** Paths are not changed once all frames have one, so they may be shared. */
  Snapshot snapshot() {
    return Snapshot.of(
        admitted.length, this::isAdmitted, flow -> Objects.requireNonNull(admitted[flow]));
  }
}

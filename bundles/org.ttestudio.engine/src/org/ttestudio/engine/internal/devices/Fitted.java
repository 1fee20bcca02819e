package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.internal.devices.QueueBoard.Leave;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Scheme;

/**
 * A schedule on the devices' queues and gates, less the flows for which their limits leave no room.
 */
public final class Fitted {

  /** With more flows missing than these, priority 7 will be needed anyway. */
  private static final int MOST_MISSING = 30;

  private final QueueBoard board;
  private final Map<Integer, Rejection> omitted = new TreeMap<>();
  private final List<Shortfall> shortfalls = new ArrayList<>();

  public Fitted(Tecg tecg, Scheme scheme, Snapshot schedule, Kept kept, Needs needs, Watch watch) {
    Setting setting = Setting.of(tecg, scheme, schedule, kept, needs, watch);
    board = best(setting, schedule);
    int[] missing =
        Arrays.stream(schedule.flows())
            .filter(flow -> !board.allocation().isAdmitted(flow))
            .toArray();
    LimitFitting fitting = new LimitFitting(board);
    board.allow(Leave.UNFOLDED);
    for (int flow : missing) {
      if (!kept.flows().contains(flow) && fitting.excess().links().isEmpty()) {
        fitting.admit(flow, List.of());
      }
    }
    Omissions omissions = new Omissions(board, fitting);
    String remedy =
        "; kept flows are never moved or left out, so schedule afresh, or raise the limit";
    fitting
        .excess()
        .links()
        .forEach(
            link ->
                shortfalls.add(
                    new Shortfall(
                        tecg.topology().tail(link), omissions.fault(link).orElseThrow() + remedy)));
    for (int flow : missing) {
      if (kept.flows().contains(flow)) {
        int link = omissions.tightest(schedule.paths(flow));
        shortfalls.add(
            new Shortfall(
                tecg.topology().tail(link),
                "flow "
                    + tecg.flow(flow).name()
                    + ": "
                    + omissions.withoutQueue(flow, schedule.paths(flow), link)
                    + remedy));
      } else if (!board.allocation().isAdmitted(flow) && shortfalls.isEmpty()) {
        omitted.put(flow, omissions.of(flow, schedule.paths(flow)));
      }
    }
  }

  /**
   * Tries with little leave first, and with short folds before long ones, until no flow is missing.
   */
  private static QueueBoard best(Setting setting, Snapshot schedule) {
    List<Map<Integer, Integer>> folds = Folds.choices(setting, schedule);
    QueueBoard best = null;
    for (Leave leave : List.of(Leave.TIGHT, Leave.CONTROL, Leave.ABUTTING)) {
      for (Map<Integer, Integer> cycles : folds) {
        // Abutting frames gain next to nothing but shorter lists and room for a fixed priority.
        if (leave == Leave.ABUTTING
            && !setting.tecg().problem().hasDeviceLimits()
            && setting.needs().gateEntries() == Integer.MAX_VALUE) {
          break;
        }
        QueueBoard board = QueueAssignment.of(setting, schedule, cycles, leave);
        if (leave == Leave.TIGHT
            && !setting.watch().isCancelled()
            && IntStream.of(schedule.flows())
                    .filter(flow -> !board.allocation().isAdmitted(flow))
                    .count()
                > MOST_MISSING) {
          continue;
        }
        LimitFitting fitting = new LimitFitting(board);
        fitting.move(schedule.flows().length);
        fitting.shed();
        fitting.readmit(schedule.flows());

        best =
            best == null || board.allocation().weight() > best.allocation().weight() ? board : best;
        if (best.allocation().weight() == schedule.weight() || setting.watch().isCancelled()) {
          return best;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  public boolean isAdmitted(int flow) {
    return board.allocation().isAdmitted(flow);
  }

  public FramePaths paths(int flow) {
    return board.allocation().paths(flow);
  }

  public Map<Integer, Rejection> omitted() {
    return omitted;
  }

  /** The limits that kept flows pass. */
  public List<Shortfall> shortfalls() {
    return List.copyOf(shortfalls);
  }

  public List<Integer> priorities(int flow) {
    return board.priorities(flow);
  }

  public List<Hop> hopsOn(int link) {
    return board.hopsOn(link);
  }

  public GateList gates(int link) {
    return board.setting().port(link).best(board.hopsOn(link)).list();
  }

  public long bufferBytes(int node) {
    return Buffers.peak(board, node);
  }
}

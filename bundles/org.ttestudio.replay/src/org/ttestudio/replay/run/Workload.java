package org.ttestudio.replay.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.device.Setup;

/** What the sources send in every pass, and for how long. */
public final class Workload {
  /** Bad frames come in the first two, and the last shows that nothing lasts. */
  public static final int ROTATIONS = 3;

  /** Keeps a replay's memory within bounds. Three hypercycles are replayed in any case. */
  private static final long MOST_FRAMES = 5_000_000;

  /** A row of a send table. There is no way if the device would not let the frame out. */
  public record Row(Setup.Send send, Optional<Way> way) {}

  public record Source(int flow, long toldRelease, List<Row> rows) {}

  public final Network network;
  public final List<Source> sources = new ArrayList<>();
  public final int hypercycles;

  /** Those that it would take to meet every combination of frames. */
  public final long hypercyclesNeeded;

  /** When a pass stops, since a frame in a forwarding loop would go round for ever. */
  final long end;

  /** Takes all flows but the named ones. */
  public Workload(Network network, Set<String> rejected) {
    this.network = network;
    Problem problem = network.problem;
    List<Map<String, List<Setup.Send>>> sends =
        network.setups.stream()
            .map(setup -> setup.sends.stream().collect(Collectors.groupingBy(Setup.Send::flow)))
            .toList();
    long frames = 1;
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      if (!rejected.contains(flow.name())) {
        List<Setup.Send> own = sends.get(flow.source()).getOrDefault(flow.name(), List.of());
        sources.add(
            new Source(
                index,
                own.stream().flatMapToLong(send -> send.release().stream()).min().orElse(0),
                own.stream()
                    .map(row -> new Row(row, network.start(flow.source(), row.port(), row.tag())))
                    .toList()));
        frames += problem.frames(flow);
      }
    }
    hypercyclesNeeded = needed(network);
    hypercycles = (int) Math.max(ROTATIONS, Math.min(hypercyclesNeeded, MOST_FRAMES / frames));
    end =
        sources.stream().map(this::ledger).mapToLong(Ledger::end).max().orElse(0)
            + problem.hypercycle() * problem.slotNanos();
  }

  /** An empty one. */
  Ledger ledger(Source source) {
    return new Ledger(network.problem, source.flow(), hypercycles, source.toldRelease());
  }

  /** Whole rotations of the priorities, one of them after every flow has got under way. */
  private static long needed(Network network) {
    long hypercycle = network.problem.hypercycle() * network.problem.slotNanos();
    long rotation = 1;
    long underWay = 0;
    for (Setup setup : network.setups) {
      for (Setup.Send send : setup.sends) {
        long own = send.cycle() / Periods.gcd(send.cycle(), hypercycle);
        rotation = Math.min(MOST_FRAMES, Periods.lcm(rotation, Math.min(MOST_FRAMES, own)));
      }
      for (Setup.Receive receive : setup.receives.values()) {
        underWay = Math.max(underWay, receive.firstHandover() / hypercycle);
      }
    }
    return rotation * Math.max(ROTATIONS, 2 + Math.min(MOST_FRAMES, underWay) / rotation);
  }
}

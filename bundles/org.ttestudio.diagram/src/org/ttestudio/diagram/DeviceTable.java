package org.ttestudio.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;

/** Each device against its limits; the nearest to a limit that the spec states comes first. */
final class DeviceTable {
  private static final int SHOWN = 8;
  private static final List<String> HEADINGS =
      List.of("Device", "Busiest port", "Queues", "Gate entries", "Buffer");
  private static final int GATE_COLUMN = 3;

  private final Problem problem;
  private final Optional<List<Figures>> use;
  private final double[] busiest;

  /**
   * What a device needs at its peak.
   *
   * @param queues on one port, with that of other traffic
   * @param gateEntries in the longest list
   */
  private record Figures(int queues, int gateEntries, long bufferBytes) {}

  private DeviceTable(ScheduledSpec scheduled) {
    problem = scheduled.problem();
    use = scheduled.dispatch().map(dispatch -> measure(scheduled.problem(), dispatch));
    busiest = scheduled.busiestPorts();
  }

  private static List<Figures> measure(Problem problem, Dispatch dispatch) {
    int[] queues = new int[problem.nodes().size()];
    int[] entries = new int[queues.length];
    for (int link = 0; link < problem.links().size(); link++) {
      int node = problem.links().get(link).from();
      queues[node] = Math.max(queues[node], dispatch.ports().get(link).queues());
      entries[node] = Math.max(entries[node], dispatch.ports().get(link).entries());
    }
    return IntStream.range(0, queues.length)
        .mapToObj(node -> new Figures(queues[node], entries[node], dispatch.bufferBytes(node)))
        .toList();
  }

  static Html of(ScheduledSpec scheduled) {
    DeviceTable table = new DeviceTable(scheduled);
    List<Html> rows =
        IntStream.range(0, table.busiest.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(table::nearness)
                    .thenComparingDouble(node -> table.busiest[node])
                    .reversed())
            .map(table::row)
            .toList();
    return Html.join(
        Html.tag("p", table.remark(scheduled)),
        Html.table(table.columns(HEADINGS), rows, SHOWN),
        Html.tag(
            "p class=\"note\"",
            (scheduled.speaksOfSlots() ? "Queues and gate entries" : "Queues")
                + " are those of the port that needs the most. One queue is for other traffic."));
  }

  /** Without scheduled flows there are no gates. */
  private <T> List<T> columns(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(column -> column != GATE_COLUMN || Phrases.speaksOfSlots(problem))
        .mapToObj(all::get)
        .toList();
  }

  private String remark(ScheduledSpec scheduled) {
    String stated =
        problem.nodes().stream().allMatch(node -> node.limits().equals(DeviceLimits.DEFAULT))
            ? "The spec states no limits, so a device has 8 queues on each port, and as many "
                + (scheduled.speaksOfSlots() ? "gate entries and " : "")
                + "bytes as its format allows. "
            : "";
    if (use.isPresent()) {
      return stated + "The schedule fits the devices as it stands.";
    }
    return stated
        + (scheduled.onDevices().isEmpty()
            ? "What the devices need is left out: this schedule was made for the links alone, and is large or needs flows moved. Pass --format to plan for the devices."
            : "The schedule could not be fitted to the devices; the warnings say why.");
  }

  /** The greatest share that the node uses of a limit which the spec states. */
  private double nearness(int node) {
    DeviceLimits limits = problem.nodes().get(node).limits();
    DeviceLimits none = DeviceLimits.DEFAULT;
    Figures used = figures(node).orElse(new Figures(1, 1, 1));
    return Math.max(
        share(used.queues(), limits.queues(), none.queues()),
        Math.max(
            share(used.gateEntries(), limits.gateEntries(), none.gateEntries()),
            share(used.bufferBytes(), limits.bufferBytes(), none.bufferBytes())));
  }

  private static double share(long used, long limit, long unstated) {
    return limit == unstated ? 0 : (double) used / Math.max(1, limit);
  }

  private Optional<Figures> figures(int node) {
    return use.map(all -> all.get(node));
  }

  private Html row(int index) {
    Node node = problem.nodes().get(index);
    DeviceLimits limits = node.limits();
    Optional<Figures> used = figures(index);
    List<Html> cells =
        List.of(
            Html.join(
                Html.text(node.name() + " "),
                Html.tag("span class=\"note\"", node.forwards() ? "switch" : "end system")),
            Html.meter(busiest[index], Phrases.percent(busiest[index])),
            cell(used.map(each -> (long) each.queues()), limits.queues(), true, ""),
            cell(
                used.map(each -> (long) each.gateEntries()),
                limits.gateEntries(),
                limits.gateEntries() != DeviceLimits.DEFAULT.gateEntries(),
                ""),
            node.forwards()
                ? cell(
                    used.map(Figures::bufferBytes),
                    limits.bufferBytes(),
                    limits.bufferBytes() != DeviceLimits.DEFAULT.bufferBytes(),
                    " B")
                : Html.EMPTY);
    return Html.row(columns(cells).toArray(Html[]::new));
  }

  private static Html cell(Optional<Long> used, long limit, boolean isLimited, String unit) {
    if (used.isEmpty()) {
      return Html.text(isLimited ? "at most " + limit + unit : "no limit");
    }
    return isLimited
        ? Html.meter((double) used.get() / Math.max(1, limit), used.get() + " of " + limit + unit)
        : Html.text(used.get() + unit);
  }
}

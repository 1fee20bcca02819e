package org.ttestudio.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.DeviceUse;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;

/** Each device against its limits; the nearest to a limit that the spec states comes first. */
final class DeviceTable {
  private static final int SHOWN = 8;
  private static final List<String> HEADINGS =
      List.of("Device", "Busiest port", "Queues", "Gate entries", "Buffer");

  private final Problem problem;
  private final Optional<DeviceUse> use;
  private final double[] busiest;

  private DeviceTable(Answer answer) {
    problem = answer.scheduled().problem();
    use = DeviceUse.of(answer);
    busiest = answer.scheduled().busiestPorts();
  }

  static Html of(Answer answer) {
    DeviceTable table = new DeviceTable(answer);
    List<Html> rows =
        IntStream.range(0, table.busiest.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(table::nearness)
                    .thenComparingDouble(node -> table.busiest[node])
                    .reversed())
            .map(table::row)
            .toList();
    return Html.join(Html.tag("p", table.remark(answer)), Html.table(HEADINGS, rows, SHOWN));
  }

  private String remark(Answer answer) {
    String stated =
        problem.nodes().stream().allMatch(node -> node.limits().equals(DeviceLimits.DEFAULT))
            ? "The spec states no limits, so a device has 8 queues on each port, and any number of gate entries and bytes. "
            : "";
    if (use.isEmpty()) {
      return stated
          + (answer.scheduled().onDevices().isEmpty()
              ? "What the devices need is left out, since it takes long for this spec; 'tte generate' fits the schedule to them."
              : "The schedule could not be fitted to the devices; the warnings say why.");
    }
    if (use.get().moved() + use.get().leftOut() == 0) {
      return stated + "The schedule fits the devices as it stands.";
    }
    return stated
        + "To fit this schedule to the devices, 'tte generate' moves "
        + Phrases.count(use.get().moved(), "flow")
        + (use.get().leftOut() == 0 ? "" : " and leaves out " + use.get().leftOut())
        + ". Queues, gate entries and buffer are those of the result; to see all of it, pass its schedule.json with --schedule.";
  }

  /** The greatest share that the node uses of a limit which the spec states. */
  private double nearness(int node) {
    DeviceLimits limits = problem.nodes().get(node).limits();
    DeviceLimits none = DeviceLimits.DEFAULT;
    DeviceUse.Figures used = figures(node).orElse(new DeviceUse.Figures(1, 1, 1));
    return Math.max(
        share(used.queues(), limits.queues(), none.queues()),
        Math.max(
            share(used.gateEntries(), limits.gateEntries(), none.gateEntries()),
            share(used.bufferBytes(), limits.bufferBytes(), none.bufferBytes())));
  }

  private static double share(long used, long limit, long unstated) {
    return limit == unstated ? 0 : (double) used / Math.max(1, limit);
  }

  private Optional<DeviceUse.Figures> figures(int node) {
    return use.map(all -> all.byNode().get(node));
  }

  private Html row(int index) {
    Node node = problem.nodes().get(index);
    DeviceLimits limits = node.limits();
    Optional<DeviceUse.Figures> used = figures(index);
    return Html.row(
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
                used.map(DeviceUse.Figures::bufferBytes),
                limits.bufferBytes(),
                limits.bufferBytes() != DeviceLimits.DEFAULT.bufferBytes(),
                " B")
            : Html.EMPTY);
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

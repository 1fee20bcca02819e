package org.ttestudio.core.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.replay.Replay;
import org.ttestudio.replay.Report;

/**
 * What the replay of a generated folder found, in words.
 *
 * @param headlines one for each format
 */
public record ReplayVerdict(List<String> headlines, List<String> faults) {
  /** Replays a folder that was generated from this schedule. */
  public static ReplayVerdict of(ScheduledSpec scheduled, Path folder) throws FileProblem {
    List<Report> reports =
        Replay.of(
            scheduled.problem(), scheduled.spec().installation(), folder, Manifest.read(folder));
    return new ReplayVerdict(
        reports.stream().map(ReplayVerdict::headline).toList(),
        reports.stream()
            .flatMap(
                report ->
                    Stream.concat(report.otherFaults().stream(), report.faults().stream())
                        .map(fault -> report.format() + ": " + fault))
            .toList());
  }

  /** Such as "yang: no fault; 9 flows replayed for 2 hypercycles". */
  public static String headline(Report report) {
    List<String> parts = new ArrayList<>();
    if (!report.faults().isEmpty()) {
      parts.add("faults in " + Phrases.count(report.faults().size(), "flow"));
    }
    if (!report.otherFaults().isEmpty()) {
      parts.add(Phrases.count(report.otherFaults().size(), "fault") + " beside the flows");
    }
    return report.format()
        + ": "
        + (parts.isEmpty() ? "no fault" : String.join(", and ", parts))
        + "; "
        + extent(report);
  }

  private static String extent(Report report) {
    String scheduled =
        Phrases.count(report.flows().size(), "flow")
            + " replayed for "
            + report.hypercycles()
            + " hypercycles";
    if (report.delays().isEmpty()) {
      return scheduled;
    }
    String unscheduled = Phrases.count(report.delays().size(), "unscheduled flow");
    OptionalDouble median = report.medianRatio();
    return (report.flows().isEmpty()
            ? unscheduled + " replayed"
            : scheduled + ", and " + unscheduled)
        + (median.isPresent()
            ? "; the median bound is "
                + ratio(median.getAsDouble())
                + " times the longest delay found"
            : "");
  }

  /** Rounded down, so that 1.00 never hides a delay above its bound. */
  public static String ratio(double ratio) {
    return BigDecimal.valueOf(ratio).setScale(2, RoundingMode.FLOOR).toPlainString();
  }
}

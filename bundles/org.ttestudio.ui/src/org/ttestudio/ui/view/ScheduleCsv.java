package org.ttestudio.ui.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Time;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/**
 * Writes the Schedule view's lists for a spreadsheet. Figures are bare, with their unit in the
 * heading.
 */
public record ScheduleCsv(ScheduledSpec scheduled) {

  private static final MathContext DIGITS = new MathContext(12);

  public void writeFlows(int[] flows, Path file) throws FileProblem {
    write(
        file,
        withClasses(
            List.of(
                "flow",
                "source",
                "destinations",
                "status",
                "period (us)",
                "size (B)",
                "deadline (us)",
                "latency (us)",
                "slack (us)",
                "release (us)",
                "pattern",
                "routes",
                "explanation"),
            List.of("class", "priority", "jitter (us)", "bounds (us)")),
        IntStream.of(flows)
            .mapToObj(scheduled::facts)
            .map(facts -> withClasses(row(facts), classCells(facts)))
            .toList());
  }

  public void writeLinks(int[] links, Path file) throws FileProblem {
    write(
        file,
        withClasses(
            List.of(
                "from",
                "to",
                "load (%)",
                "slots taken",
                "slots",
                "open (%)",
                "longest closure (us)",
                "gate entries"),
            List.of("unscheduled (%)")),
        IntStream.of(links)
            .mapToObj(
                link ->
                    withClasses(linkRow(link), List.of(percent(scheduled.unscheduledLoad(link)))))
            .toList());
  }

  /** The further cells are only for a spec with unscheduled flows. */
  private List<String> withClasses(List<String> cells, List<String> further) {
    return scheduled.hasUnscheduled()
        ? Stream.concat(cells.stream(), further.stream()).toList()
        : cells;
  }

  private static List<String> classCells(FlowFacts facts) {
    return List.of(
        facts.flow().trafficClass().id(),
        facts.priority().map(String::valueOf).orElse(""),
        time(facts.jitter()),
        facts.bounds().stream()
            .map(bound -> figure(bound.inMicros(), 1))
            .collect(Collectors.joining(" | ")));
  }

  private List<String> linkRow(int link) {
    boolean slots = scheduled.speaksOfSlots();
    Optional<PortPlan> port =
        scheduled.room().filter(room -> slots).map(room -> room.ports().get(link));
    return List.of(
        text(problem().nodeName(problem().links().get(link).from())),
        text(problem().nodeName(problem().links().get(link).to())),
        percent(scheduled.load(link)),
        slots ? String.valueOf(scheduled.takenSlots(link)) : "",
        slots ? String.valueOf(problem().hypercycle()) : "",
        port.map(each -> percent(each.openShare())).orElse(""),
        port.map(each -> figure(Time.ofSlots(problem(), each.longestClosure()).inMicros(), 1))
            .orElse(""),
        port.map(each -> String.valueOf(each.entries())).orElse(""));
  }

  private List<String> row(FlowFacts facts) {
    AnyFlow flow = facts.flow();
    return List.of(
        text(flow.name()),
        text(problem().nodeName(flow.source())),
        text(
            flow.destinations().stream()
                .map(problem()::nodeName)
                .collect(Collectors.joining(", "))),
        facts.isAdmitted() ? "admitted" : "rejected",
        figure(facts.period().inMicros(), facts.packetsPerPeriod()),
        facts.size().map(String::valueOf).orElse(""),
        time(facts.deadline()),
        time(facts.latency()),
        time(facts.slack()),
        time(facts.release().map(slots -> Time.ofSlots(problem(), slots))),
        facts.plan().map(Phrases::pattern).orElse(""),
        text(
            scheduled.schedule().routes(facts.index()).stream()
                .map(route -> Phrases.route(problem(), route))
                .collect(Collectors.joining(" | "))),
        scheduled.explanation(facts.index()).map(Explanation::text).orElse(""));
  }

  /** A spreadsheet would compute what starts like a formula. */
  private static String text(String words) {
    return words.matches("(?s)[=+@\\t\\r-].*") ? "'" + words : words;
  }

  private static String time(Optional<Time> time) {
    return time.map(each -> figure(each.inMicros(), 1)).orElse("");
  }

  private static String percent(double share) {
    return figure(new BigDecimal(100 * share, DIGITS), 1);
  }

  private static String figure(BigDecimal amount, int divisor) {
    return (divisor == 1 ? amount : amount.divide(BigDecimal.valueOf(divisor), DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static void write(Path file, List<String> headings, List<List<String>> rows)
      throws FileProblem {
    AtomicFiles.write(
        file,
        out -> {
          // Without the mark, Excel reads the file in the system's code page.
          out.write('\uFEFF');
          CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
          printer.printRecord(headings);
          printer.printRecords(rows);
          printer.flush();
        });
  }

  private Problem problem() {
    return scheduled.problem();
  }
}

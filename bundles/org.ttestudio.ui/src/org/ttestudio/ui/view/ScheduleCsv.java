package org.ttestudio.ui.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;

/**
 * Writes the Schedule view's lists for a spreadsheet. Figures are bare, with their unit in the
 * heading.
 */
public record ScheduleCsv(ScheduledSpec scheduled) {
  private static final int NANOS_TO_MICROS = 3;
  private static final MathContext DIGITS = new MathContext(12);

  public void writeFlows(int[] flows, Path file) throws FileProblem {
    write(
        file,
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
        IntStream.of(flows).mapToObj(flow -> row(new FlowFacts(scheduled, flow))).toList());
  }

  public void writeLinks(int[] links, Path file) throws FileProblem {
    write(
        file,
        List.of(
            "from",
            "to",
            "load (%)",
            "slots taken",
            "slots",
            "open (%)",
            "longest closure (us)",
            "gate entries"),
        IntStream.of(links).mapToObj(this::linkRow).toList());
  }

  private List<String> linkRow(int link) {
    Optional<PortPlan> port = scheduled.room().map(room -> room.ports().get(link));
    return List.of(
        text(problem().nodeName(problem().links().get(link).from())),
        text(problem().nodeName(problem().links().get(link).to())),
        figure(BigDecimal.valueOf(100L * scheduled.takenSlots(link)), problem().hypercycle()),
        String.valueOf(scheduled.takenSlots(link)),
        String.valueOf(problem().hypercycle()),
        port.map(each -> figure(new BigDecimal(100 * each.openShare(), DIGITS), 1)).orElse(""),
        port.map(each -> figure(micros(each.longestClosure()), 1)).orElse(""),
        port.map(each -> String.valueOf(each.entries())).orElse(""));
  }

  private List<String> row(FlowFacts facts) {
    Flow flow = facts.flow();
    return List.of(
        text(flow.name()),
        text(problem().nodeName(flow.source())),
        text(
            flow.destinations().stream()
                .map(problem()::nodeName)
                .collect(Collectors.joining(", "))),
        facts.plan().isPresent() ? "admitted" : "rejected",
        figure(micros(flow.period()), flow.packetsPerPeriod()),
        facts.size().map(String::valueOf).orElse(""),
        time(Optional.of(facts.deadline())),
        time(facts.latency()),
        time(facts.slack()),
        time(facts.release()),
        facts.plan().map(Phrases::pattern).orElse(""),
        text(
            facts.plan().stream()
                .flatMap(plan -> plan.routes().stream())
                .map(route -> Phrases.route(problem(), route))
                .collect(Collectors.joining(" | "))),
        scheduled.explanation(facts.index()).map(Explanation::text).orElse(""));
  }

  /** A spreadsheet would compute what starts like a formula. */
  private static String text(String words) {
    return words.matches("(?s)[=+@\\t\\r-].*") ? "'" + words : words;
  }

  private String time(Optional<Integer> slots) {
    return slots.map(count -> figure(micros(count), 1)).orElse("");
  }

  private BigDecimal micros(long slots) {
    return BigDecimal.valueOf(slots)
        .multiply(BigDecimal.valueOf(problem().slotNanos()))
        .movePointLeft(NANOS_TO_MICROS);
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

package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.ClassName;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Service;
import org.ttestudio.io.files.FileProblem;

/** Reads the rows of a table of flows. */
final class FlowTable {
  static final String BOTH_NETWORKS = "A ?(and|[+&/,])? ?B";

  /** Of a tagged frame: its header and its checksum. */
  private static final BigDecimal OVERHEAD = BigDecimal.valueOf(22);

  /** With the headers of IP and UDP and a sequence number, but no tag. */
  private static final BigDecimal AFDX_OVERHEAD = BigDecimal.valueOf(47);

  private static final BigDecimal LONGEST_PERIOD = BigDecimal.valueOf(Language.LONGEST_NANOS);

  private final Sheet sheet;
  private final Amounts amounts;
  private final NodeNames nodes;
  private final PathCells pathCells;
  private final Draft draft;
  private final boolean isAfdx;
  private final boolean isCourses;
  private final boolean hasPcps;
  private final boolean countsSpareCopies;

  /** Whether the row above is left out, and so are those that only add its receivers. */
  private boolean isLeftOutAbove;

  /** That of the row above, unless it has a fault. */
  private Optional<String> sourceAbove = Optional.empty();

  FlowTable(Sheet sheet, Amounts amounts, NodeNames nodes, Draft draft) {
    this.sheet = sheet;
    this.amounts = amounts;
    this.nodes = nodes;
    this.draft = draft;
    pathCells = new PathCells(sheet, nodes);
    hasPcps = values(Meaning.PRIORITY).allMatch(cell -> cell.matches("0*[0-7]([.,]0+)?"));
    isAfdx =
        sheet.columns.stream()
            .anyMatch(
                column ->
                    Heading.of(column.heading())
                        .words()
                        .matches("(period(or)?)?bag((or)?period)?"));
    isCourses = CourseLayout.hasStreamHeadings(sheet);
    countsSpareCopies = values(Meaning.COPIES).anyMatch("0"::equals);
  }

  private Stream<String> values(Meaning meaning) {
    return sheet.all(meaning).stream().flatMap(sheet::values);
  }

  void readInto(FlowList flows) {
    for (Grid.Row row : sheet.rows) {
      draft.faults.attempt(
          () -> {
            sheet.refuseStrayCells(row);
            if (sourceAbove.isPresent() && onlyAddsReceivers(row)) {
              List<String> receivers = nodes(row, Meaning.DESTINATION);
              flows.extendLatest(receivers, pathCells.read(row, sourceAbove.get(), receivers));
            } else if (!isLeftOutAbove || !onlyAddsReceivers(row)) {
              sourceAbove = Optional.empty();
              isLeftOutAbove = false;
              readFlow(row, flows);
            }
          });
    }
    noteReading();
  }

  private void noteReading() {
    if (sheet.has(Meaning.JITTER)) {
      draft.notes.add(
          "Jitter limits are left out: every scheduled flow is delivered without jitter.");
    }
    if (!hasPcps) {
      draft.notes.add(
          "The priorities are not all from 0 to 7, as a frame's are, so they are left out.");
    }
    if (countsSpareCopies) {
      draft.notes.add(
          "Some flows have a redundancy of 0, so it is taken to count the copies after the first.");
    } else if (values(Meaning.COPIES).anyMatch(Grid::isNumber)) {
      draft.notes.add("A flow's redundancy is taken to count all its copies, so 1 is none.");
    }
    // Each of these says what another column has said.
    Map.of(
            Meaning.ID,
            Meaning.NAME,
            Meaning.FREQUENCY,
            Meaning.PERIOD,
            Meaning.PAYLOAD,
            Meaning.SIZE,
            Meaning.OVERHEAD,
            Meaning.SIZE,
            Meaning.RATE,
            Meaning.SIZE)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(
            pair ->
                sheet.rows.stream()
                    .noneMatch(row -> Sheet.isBlank(sheet.text(row, pair.getValue()))))
        .flatMap(pair -> sheet.all(pair.getKey()).stream())
        .forEach(column -> LeftOutColumns.note(sheet, column, draft));
  }

  /** As below cells that are merged over the rows of a flow. */
  private boolean onlyAddsReceivers(Grid.Row row) {
    return !sheet.text(row, Meaning.DESTINATION).isEmpty()
        && sheet.columns.stream()
            .filter(
                column ->
                    !Set.of(Meaning.DESTINATION, Meaning.ROUTE, Meaning.IGNORE)
                        .contains(column.meaning()))
            .allMatch(column -> row.cell(column.index()).isEmpty());
  }

  /** Each cell is read whatever the others hold, so that all faults are told. */
  private void readFlow(Grid.Row row, FlowList flows) throws FileProblem {
    List<String> label =
        Stream.of(Meaning.NAME, Meaning.ID)
            .map(column -> sheet.text(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    String name = label.isEmpty() ? String.valueOf(flows.size()) : label.get(0);
    ClassName kind = draft.faults.read(() -> className(row, name)).orElse(ClassName.SCHEDULED);
    if (kind.service() == Service.BE && repetition(row, Service.BE).isEmpty()) {
      draft.noteOn(
          "Best effort without a period is left out, and travels as undeclared traffic at priority 0",
          label.isEmpty() ? "row " + row.number() : name);
      isLeftOutAbove = true;
      return;
    }
    Optional<String> source = draft.faults.read(() -> source(row));
    Optional<List<String>> receivers = draft.faults.read(() -> nodes(row, Meaning.DESTINATION));
    Optional<BigDecimal> period =
        draft.faults.read(() -> period(row, kind.service(), name)).flatMap(given -> given);
    Optional<BigDecimal> deadline = amounts.read(row, Meaning.DEADLINE);
    Optional<BigDecimal> offset =
        sheet.text(row, Meaning.OFFSET).equalsIgnoreCase("any")
            ? Optional.empty()
            : amounts.read(row, Meaning.OFFSET);
    Optional<BigDecimal> size = size(row, period.orElse(BigDecimal.ONE));
    String attributes = draft.faults.read(() -> attributes(row, kind.service(), name)).orElse("");
    BigDecimal jitter = jitter(row, kind.service(), name);
    OptionalInt priority = priority(row, kind);
    OptionalInt vlan = amounts.whole(row, Meaning.VLAN);
    int copies = draft.faults.read(() -> copies(row)).orElse(1);
    int frames = amounts.whole(row, Meaning.FRAMES).orElse(1);
    if (frames == 0) {
      throw sheet.problem(
          row, Meaning.FRAMES, "a flow has at least one frame; mend it, or remove the row");
    }
    if (source.isEmpty() || receivers.isEmpty()) {
      return;
    }
    List<List<String>> paths = pathCells.read(row, source.get(), receivers.get());
    List<String> destinations =
        receivers.get().isEmpty()
            ? paths.stream().map(path -> path.get(path.size() - 1)).distinct().toList()
            : receivers.get();
    if (destinations.isEmpty()) {
      throw sheet.problem(
          row, Meaning.DESTINATION, "this cell names no node; fill it in, or remove the row");
    }
    if (isCourses && destinations.equals(List.of(source.get()))) {
      // The course's generator draws both ends at random; elsewhere this is a slip, and refused.
      draft.noteOn("Flows from a node to itself use no link, and are left out", name);
      return;
    }
    // Without its period, the flow only stands in, until the faults are told.
    flows.add(
        new FlowRow(
            label,
            new Draft.Traffic(
                sheet.place(row),
                name,
                source.get(),
                destinations,
                period.orElse(BigDecimal.ONE),
                deadline,
                offset,
                size,
                attributes,
                new Carriage(kind.service(), jitter, priority, vlan, copies, paths)),
            frames));
    sourceAbove = source;
  }

  private String source(Grid.Row row) throws FileProblem {
    Meaning column = sheet.has(Meaning.SOURCE) ? Meaning.SOURCE : Meaning.ROUTE;
    sheet.required(row, column);
    List<String> found = nodes(row, column);
    if (found.isEmpty() || (column == Meaning.SOURCE && found.size() > 1)) {
      throw sheet.problem(row, column, "a flow has one source; make a row for each");
    }
    return found.get(0);
  }

  private ClassName className(Grid.Row row, String name) throws FileProblem {
    Optional<ClassName> given = ClassColumns.read(sheet, row, draft);
    if (given.isEmpty() && sheet.has(Meaning.CLASS)) {
      draft.noteOn(
          (sheet.grid.isInWorkbook() ? "A merged cell counts only in its first row. " : "")
              + "Flows without a class are scheduled",
          name);
    }
    return given.orElse(ClassName.SCHEDULED);
  }

  private OptionalInt priority(Grid.Row row, ClassName kind) {
    OptionalInt given = hasPcps ? amounts.whole(row, Meaning.PRIORITY) : OptionalInt.empty();
    // With fewer queues, the usual priority may have none of its own.
    if (given.isPresent()
        || kind.priority().isEmpty()
        || draft.queuesOfPorts.stream().anyMatch(queues -> queues < Language.MOST_QUEUES)) {
      return given;
    }
    draft.notes.add(
        "Without a priority, AVB's class A gets 3 and class B gets 2, as in IEEE 802.1Q.");
    return kind.priority();
  }

  /** A plain jitter is most often a limit at the receiver. */
  private BigDecimal jitter(Grid.Row row, Service service, String name) {
    if (service.isBounded()
        && !sheet.has(Meaning.RELEASE_JITTER)
        && sheet.text(row, Meaning.JITTER).matches(".*[1-9].*")) {
      Column column = sheet.all(Meaning.JITTER).get(0);
      draft.noteOn(
          "If "
              + column.title()
              + " is how late a sender may be, add "
              + column.option("release jitter")
              + ", or the bounds are too low; as a limit, it is not checked for",
          name);
    }
    return amounts.read(row, Meaning.RELEASE_JITTER).orElse(BigDecimal.ZERO);
  }

  /**
   * The column that tells how often this row sends. Whatever its period, an unscheduled flow may
   * send once in each BAG.
   */
  private Optional<Meaning> repetition(Grid.Row row, Service service) {
    return Stream.concat(
            service == Service.TT ? Stream.empty() : Stream.of(Meaning.BAG),
            Meaning.REPETITIONS.stream())
        .filter(column -> !Sheet.isBlank(sheet.text(row, column)))
        .findFirst();
  }

  private Optional<BigDecimal> period(Grid.Row row, Service service, String name)
      throws FileProblem {
    Meaning column =
        repetition(row, service)
            .orElseThrow(
                () ->
                    sheet.problem(
                        row,
                        Meaning.REPETITIONS.stream().filter(sheet::has).findFirst().orElseThrow(),
                        service == Service.TT
                            ? "only periodic flows are scheduled; give a period, or remove the row"
                            : "a flow of class "
                                + service.word()
                                + " needs a period or BAG, the least time between its packets; give one, or remove the row"));
    if (Stream.of(Meaning.PERIOD, Meaning.BAG)
        .noneMatch(each -> Sheet.isBlank(sheet.text(row, each)))) {
      draft.noteOn(
          service == Service.TT
              ? "A scheduled flow has its period, so the BAG is left out for"
              : "The BAG limits an unscheduled flow, so it replaces the period of",
          name);
    }
    Optional<BigDecimal> period = amounts.read(row, column);
    boolean isFrequency =
        column == Meaning.FREQUENCY
            || (sheet.text(row, column) + sheet.all(column).get(0).unit())
                .matches("(?i).*(hz|hertz).*");
    if (period.isPresent()
        && (period.get().compareTo(BigDecimal.ONE) < 0
            || period.get().compareTo(LONGEST_PERIOD) > 0
            || (!isFrequency && period.get().stripTrailingZeros().scale() > 0))) {
      throw sheet.problem(
          row,
          column,
          "a period must be a whole number of nanoseconds, from 1 ns to 1000 s; check its unit");
    }
    return period;
  }

  private Optional<BigDecimal> size(Grid.Row row, BigDecimal period) {
    return amounts
        .read(row, Meaning.SIZE)
        .or(() -> amounts.read(row, Meaning.PAYLOAD).map(payload -> payload.add(overhead(row))))
        .or(() -> amounts.read(row, Meaning.RATE).map(rate -> bytesIn(period, rate)))
        .map(bytes -> bytes.setScale(0, RoundingMode.CEILING));
  }

  private BigDecimal overhead(Grid.Row row) {
    Optional<BigDecimal> given = amounts.read(row, Meaning.OVERHEAD);
    BigDecimal usual = isAfdx ? AFDX_OVERHEAD : OVERHEAD;
    String why = isAfdx ? " B, as in AFDX." : " B of Ethernet header, VLAN tag and checksum.";
    draft.notes.add(
        "A frame is its payload plus " + (given.isPresent() ? "its overhead." : usual + why));
    return given.orElse(usual);
  }

  private BigDecimal bytesIn(BigDecimal nanos, BigDecimal bitsPerSecond) {
    draft.notes.add("A flow with a rate but no size sends, in each period, what that rate gives.");
    return nanos
        .multiply(bitsPerSecond)
        .movePointLeft(9)
        .divide(BigDecimal.valueOf(8), MathContext.DECIMAL64);
  }

  private String attributes(Grid.Row row, Service service, String name) throws FileProblem {
    boolean cyclic = sheet.isYes(row, Meaning.CYCLIC).orElse(false);
    if (cyclic && service != Service.TT) {
      draft.noteOn("Only a scheduled flow can be cyclic, so that is left out for", name);
    }
    return amounts
            .read(row, Meaning.WEIGHT)
            .map(weight -> " weight " + weight.stripTrailingZeros().toPlainString())
            .orElse("")
        + (cyclic && service == Service.TT ? " cyclic" : "");
  }

  /** A column of redundancy may hold numbers, answers, or the networks A and B. */
  private int copies(Grid.Row row) throws FileProblem {
    String cell = sheet.text(row, Meaning.COPIES);
    if (Grid.isNumber(cell)) {
      return amounts.whole(row, Meaning.COPIES).orElse(1) + (countsSpareCopies ? 1 : 0);
    }
    if (cell.matches(BOTH_NETWORKS + "|(?i)both|dual|frer|prp|[AB]")) {
      return cell.length() == 1 ? 1 : 2;
    }
    Meaning column = Sheet.isBlank(cell) ? Meaning.REDUNDANT : Meaning.COPIES;
    return sheet.isYes(row, column).orElse(false) ? 2 : 1;
  }

  private List<String> nodes(Grid.Row row, Meaning meaning) throws FileProblem {
    List<String> found = new ArrayList<>();
    for (Column column : sheet.all(meaning)) {
      String cell = row.cell(column.index());
      String place = sheet.place(row, column);
      found.addAll(meaning == Meaning.ROUTE ? nodes.in(cell, place) : nodes.inEnd(cell, place));
    }
    return found;
  }
}

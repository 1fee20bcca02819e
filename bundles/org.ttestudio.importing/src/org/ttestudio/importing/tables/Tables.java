package org.ttestudio.importing.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.io.files.FileProblem;

/** Reads tables of links, flows and nodes, from text files and workbooks. */
public final class Tables implements FormatReader {
  private final List<Path> workbooks;
  private final ImportOptions options;
  private final Consumer<TableSummary> viewer;
  private final Draft draft = new Draft();
  private final List<Sheet> sheets = new ArrayList<>();

  public Tables(List<Path> workbooks, ImportOptions options, Consumer<TableSummary> viewer) {
    this.viewer = viewer;
    this.workbooks = workbooks;
    this.options = options;
  }

  public static FileProblem unknownFormat(String place, String problem) {
    return new FileProblem(
        place, problem + ". The formats that can be read are " + FormatReader.NAMES);
  }

  @Override
  public boolean recognises(Map<Path, String> texts) {
    return true;
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    if (!options.timeUnit().isEmpty() && Measure.TIME.factor(options.timeUnit()).isEmpty()) {
      throw new FileProblem("--time-unit", Measure.TIME.refusal(options.timeUnit()));
    }
    findSheets(texts);
    sheets.stream().filter(sheet -> !sheet.columns.isEmpty()).map(Sheet::summary).forEach(viewer);
    List<Sheet> usable = sheets.stream().filter(this::isUsable).toList();
    List<Sheet> links = ofKind(usable, TableKind.LINKS);
    List<Sheet> flows = ofKind(usable, TableKind.FLOWS);
    boolean linked = hasLinks(usable);
    if (flows.isEmpty() || (!linked && flows.stream().noneMatch(Tables::hasPaths))) {
      draft.faults.throwIfAny();
      throw lackOfTables(
          usable, texts.isEmpty() ? workbooks.get(0) : texts.keySet().iterator().next());
    }
    boolean tsnKit = links.stream().anyMatch(LinkTable::isTsnKits);
    boolean course =
        usable.stream()
            .anyMatch(
                sheet ->
                    CourseLayout.isTopology(sheet.grid) || CourseLayout.hasStreamHeadings(sheet));
    draft.origin =
        linked ? "a table of links and a table of flows" : "a table of flows with their paths";
    if (tsnKit || course) {
      draft.origin =
          tsnKit
              ? "TSNKit's stream and topology files"
              : "the topology and streams of DTU's TSN course";
    }
    readRows(usable, defaultUnits(tsnKit, course));
    for (Sheet sheet : usable) {
      if (sheet.grid.isInWorkbook()
          && ofKind(usable, sheet.kind.orElseThrow()).size() > 1
          && draft.faults.anyAt(sheet.grid.place() + ": row")) {
        draft.faults.add(
            sheet.grid.place(),
            "if this sheet is not meant to be imported, leave it out with "
                + ColumnChoices.option(sheet.grid.name() + ":*", "ignore"));
      }
    }
    return draft;
  }

  private static boolean hasLinks(List<Sheet> sheets) {
    return sheets.stream()
        .anyMatch(sheet -> sheet.is(TableKind.LINKS) || sheet.has(Meaning.NEIGHBOURS));
  }

  private static boolean hasPaths(Sheet sheet) {
    return sheet.all(Meaning.ROUTE).stream().flatMap(sheet::values).findAny().isPresent();
  }

  private void findSheets(Map<Path, String> texts) {
    ColumnChoices choices = new ColumnChoices(options.columns(), draft.faults);
    int faultsOfOptions = draft.faults.count();
    TableFinder finder = new TableFinder(choices);
    List<Grid> grids = new ArrayList<>();
    texts.forEach(
        (file, text) ->
            draft.faults.attempt(() -> grids.add(CsvFile.read(file, text, finder::score))));
    workbooks.forEach(
        file -> draft.faults.attempt(() -> grids.addAll(Workbook.read(file, draft.fileNotes))));
    boolean allRead = draft.faults.count() == faultsOfOptions;
    List<TableFinder.Found> found =
        grids.stream().flatMap(grid -> finder.tablesIn(grid).stream()).toList();
    ColumnPicker picker = new ColumnPicker(found, choices, options.classes(), draft.faults);
    found.stream().map(picker::sheet).forEach(sheets::add);
    if (allRead) {
      choices.refuseUnused(draft.faults);
    }
  }

  private boolean isUsable(Sheet sheet) {
    boolean unwanted =
        !sheet.columns.isEmpty()
            && sheet.columns.stream()
                .allMatch(column -> column.chosen() && column.meaning() == Meaning.IGNORE);
    boolean inWorkbook = sheet.grid.isInWorkbook();
    if (unwanted || (sheet.kind.isEmpty() && inWorkbook)) {
      if (!sheet.grid.rows().isEmpty()) {
        draft.fileNotes.add(
            sheet.grid.place()
                + (unwanted ? " is" : " has no table of links, flows or nodes, and is")
                + " left out.");
      }
      return false;
    }
    if (sheet.kind.isEmpty()) {
      draft.faults.add(
          unknownFormat(
              sheet.grid.place(),
              "it is no table of links or flows; give it headings such as 'from,to' or 'name,source,destination,period',"
                  + " or name its columns as with "
                  + ColumnChoices.option(sheet.grid.name() + ":1", "source")));
    }
    return sheet.kind.isPresent();
  }

  private static FileProblem lackOfTables(List<Sheet> usable, Path file) {
    if (usable.isEmpty()) {
      return unknownFormat(
          file.toString(),
          "it has no table of links or flows; give them headings such as 'from,to' and 'name,source,destination,period'");
    }
    return unknownFormat(
        file.toString(),
        usable.stream()
                .map(
                    sheet ->
                        "'"
                            + sheet.grid.name()
                            + "' is a table of "
                            + sheet.kind.orElseThrow().label())
                .collect(Collectors.joining(", "))
            + (ofKind(usable, TableKind.FLOWS).isEmpty()
                ? ", but none is of flows; add one with a column 'period', or name that with "
                    + ColumnChoices.option("HEADING", "period")
                : ", but none is of links; add one with the columns 'from' and 'to', or give the flows their paths"));
  }

  /** Only the tables of TSNKit and of the course have units that go without saying. */
  private Map<Measure, String> defaultUnits(boolean tsnKit, boolean course) {
    String time = options.timeUnit();
    if (time.isEmpty() && course) {
      time = "us";
      draft.notes.add("Times without a unit are in microseconds, as in the course.");
    }
    if (!options.timeUnit().isEmpty()) {
      draft.notes.add("Times without a unit are in " + time + ".");
    }
    return Map.of(
        Measure.SIZE,
        "B",
        Measure.TIME,
        time.isEmpty() && tsnKit ? "ns" : time,
        Measure.RATE,
        tsnKit ? "bit/ns" : "");
  }

  private void readRows(List<Sheet> usable, Map<Measure, String> units) {
    List<Sheet> whole =
        usable.stream().filter(sheet -> LeftOutColumns.check(sheet, usable, draft)).toList();
    whole.forEach(this::noteReading);
    NodeTable nodes = new NodeTable(draft);
    ofKind(whole, TableKind.NODES)
        .forEach(sheet -> nodes.read(sheet, new Amounts(sheet, units, draft)));
    ofKind(whole, TableKind.NODES).forEach(nodes::readNeighbours);
    Set<String> talking = namedByFlows(ofKind(whole, TableKind.FLOWS));
    for (Sheet sheet : ofKind(whole, TableKind.LINKS)) {
      new LinkTable(sheet, new Amounts(sheet, units, draft), nodes, talking::contains, draft)
          .read();
    }
    NodeNames names =
        new NodeNames(nodes, draft.wires.isEmpty() ? Set.of() : draft.neighbours().keySet());
    FlowList flows = new FlowList(draft);
    for (Sheet sheet : ofKind(whole, TableKind.FLOWS)) {
      new FlowTable(sheet, new Amounts(sheet, units, draft), names, draft).readInto(flows);
      ClassColumns.noteLeftOut(sheet, options.classes(), draft);
    }
    if (!hasLinks(usable)) {
      flows.addLinksOfPaths();
    } else if (draft.wires.isEmpty() && !draft.faults.any()) {
      draft.faults.add(
          usable.stream()
              .filter(sheet -> hasLinks(List.of(sheet)))
              .findFirst()
              .orElseThrow()
              .grid
              .place(),
          "there are no links; add a row for each below the headings");
    }
    draft.wires.replaceAll((ends, wire) -> nodes.completed(wire));
    options.switches().forEach(name -> draft.faults.attempt(() -> nodes.makeSwitch(name, names)));
    flows.addToDraft();
    if (whole.stream().noneMatch(sheet -> sheet.has(Meaning.WEIGHT))) {
      flows.letBestEffortYield();
    }
    for (Sheet sheet : ofKind(whole, TableKind.SETTINGS)) {
      SettingRows.apply(sheet, new Amounts(sheet, units, draft), sheets, draft);
    }
  }

  private static Set<String> namedByFlows(List<Sheet> flows) {
    return flows.stream()
        .flatMap(
            sheet ->
                Stream.of(Meaning.SOURCE, Meaning.DESTINATION, Meaning.ROUTE)
                    .flatMap(meaning -> sheet.all(meaning).stream())
                    .flatMap(sheet::values))
        .flatMap(cell -> Stream.concat(Stream.of(cell), NodeNames.split(cell).stream()))
        .collect(Collectors.toSet());
  }

  private void noteReading(Sheet sheet) {
    draft.fileNotes.add(
        "The "
            + sheet.kind.orElseThrow().label()
            + " in '"
            + sheet.grid.name()
            + "' have "
            + sheet.columns.stream()
                .filter(column -> column.meaning() != Meaning.IGNORE)
                .map(
                    column ->
                        Meaning.named(column.heading().replaceFirst("[(\\[].*", ""))
                                .equals(Optional.of(column.meaning()))
                            ? column.title()
                            : column.title() + " as " + column.meaning().label())
                .collect(Collectors.joining(", "))
            + ".");
    if (!sheet.skipped.isEmpty()) {
      draft.fileNotes.add(
          "These rows of '"
              + sheet.grid.name()
              + "' are commented out, switched off or mere remarks, and skipped: "
              + Draft.some(sheet.skipped.stream().map(row -> String.valueOf(row.number())).toList())
              + ".");
    }
  }

  private static List<Sheet> ofKind(List<Sheet> sheets, TableKind kind) {
    return sheets.stream().filter(sheet -> sheet.is(kind)).toList();
  }
}

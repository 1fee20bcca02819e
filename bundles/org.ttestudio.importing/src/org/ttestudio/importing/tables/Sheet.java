package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.io.files.FileProblem;

/** A table whose columns have their meanings. */
final class Sheet {
  private static final Pattern NOTHING = Pattern.compile("(?i)[-\u2013\u2014]*|n/?a|none|null|nan");
  static final String YES = "yes|y|true|x|1|on";
  static final String NO = "no|n|false|0|off";

  final Grid grid;
  final Optional<TableKind> kind;
  final List<Column> columns;

  /** Without those that are commented out, switched off, or only hold a remark. */
  final List<Grid.Row> rows = new ArrayList<>();

  final List<Grid.Row> skipped = new ArrayList<>();

  /** How many cells the row of headings has. */
  private final int width;

  private final Map<Meaning, List<Column>> columnsOf;

  Sheet(Grid grid, Optional<TableKind> kind, List<Column> columns, int width, List<Grid.Row> all) {
    this.grid = grid;
    this.kind = kind;
    this.columns = columns;
    this.width = width;
    columnsOf = columns.stream().collect(Collectors.groupingBy(Column::meaning));
    boolean numberedByHash = all.stream().allMatch(row -> row.cell(0).matches("#\\d+"));
    for (Grid.Row row : all) {
      boolean skip =
          (row.isComment() && !numberedByHash)
              || isRemark(row)
              || text(row, Meaning.ENABLED).toLowerCase(Locale.ROOT).matches(NO);
      (skip ? skipped : rows).add(row);
    }
  }

  /** Such as a rule, a subheading or a total. A node or a receiver may stand alone in its row. */
  private boolean isRemark(Grid.Row row) {
    if (row.filled().stream().allMatch(cell -> cell.matches("[-=:`]+"))) {
      return true;
    }
    if (is(TableKind.NODES) || is(TableKind.SETTINGS)) {
      return false;
    }
    if (row.filled().size() != 1) {
      return row.cell(0).matches("(?i)(grand |sub)?totals?:?|sum:?")
          && row.filled().stream().skip(1).allMatch(Grid::isNumber)
          && text(row, Meaning.DESTINATION).isEmpty()
          && text(row, Meaning.ROUTE).isEmpty();
    }
    boolean isSentence = row.cell(0).matches("(\\S+ ){3}.*|(?i)total") && !has(Meaning.LINK);
    return isSentence
        || Stream.of(Meaning.SOURCE, Meaning.DESTINATION, Meaning.LINK)
            .flatMap(meaning -> all(meaning).stream())
            .allMatch(column -> row.cell(column.index()).isEmpty());
  }

  boolean is(TableKind wanted) {
    return kind.equals(Optional.of(wanted));
  }

  boolean has(Meaning meaning) {
    return columnsOf.containsKey(meaning);
  }

  List<Column> all(Meaning meaning) {
    return columnsOf.getOrDefault(meaning, List.of());
  }

  /** Empty if the column or the cell is missing. */
  String text(Grid.Row row, Meaning meaning) {
    return has(meaning) ? row.cell(all(meaning).get(0).index()) : "";
  }

  /** Whether a cell only says that it has no value. */
  static boolean isBlank(String cell) {
    return NOTHING.matcher(cell).matches();
  }

  String required(Grid.Row row, Meaning meaning) throws FileProblem {
    if (text(row, meaning).isEmpty()) {
      throw problem(row, meaning, "this cell is empty; fill it in, or remove the row");
    }
    return text(row, meaning);
  }

  /** Empty for a blank cell. */
  Optional<Boolean> isYes(Grid.Row row, Meaning meaning) throws FileProblem {
    String cell = text(row, meaning).toLowerCase(Locale.ROOT);
    if (isBlank(cell)) {
      return Optional.empty();
    }
    if (!cell.matches(YES) && !cell.matches(NO)) {
      throw problem(row, meaning, "'" + cell + "' is neither yes nor no; write one of those");
    }
    return Optional.of(cell.matches(YES));
  }

  /** In a text file, such a cell shows that a separator has shifted those before it. */
  void refuseStrayCells(Grid.Row row) throws FileProblem {
    if (!grid.isInWorkbook()
        && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw new FileProblem(
          place(row) + ", column " + (width + 1),
          "this cell has no heading; if a cell holds a '"
              + grid.separator()
              + "', put it in quotation marks");
    }
  }

  String place(Grid.Row row) {
    return grid.place() + ": row " + row.number();
  }

  String place(Grid.Row row, Column column) {
    if (is(TableKind.SETTINGS)) {
      return grid.place() + ": " + column.title();
    }
    return place(row)
        + ", column "
        + (column.index() + 1)
        + (column.heading().isEmpty() ? "" : " (" + column.heading() + ")");
  }

  FileProblem problem(Grid.Row row, Meaning meaning, String what) {
    return new FileProblem(has(meaning) ? place(row, all(meaning).get(0)) : place(row), what);
  }

  TableSummary summary() {
    return new TableSummary(
        grid.name(),
        kind.map(TableKind::label).orElse(""),
        columns.stream()
            .map(
                column ->
                    new TableSummary.Entry(
                        column.heading(),
                        column.key().startsWith(grid.name() + ":")
                            ? column.key()
                            : grid.name() + ":" + column.key(),
                        column.meaning() == Meaning.IGNORE && !column.chosen()
                            ? ""
                            : column.meaning().label(),
                        column.meaning().measure == Measure.NONE ? "" : column.unit(),
                        values(column).limit(3).collect(Collectors.joining(" | "))))
            .toList(),
        Stream.of(Meaning.values())
            .filter(meaning -> kind.map(meaning::suits).orElse(true) || meaning == Meaning.PERIOD)
            .map(Meaning::label)
            .toList());
  }

  /** The cells that are not blank. */
  Stream<String> values(Column column) {
    return rows.stream().map(row -> row.cell(column.index())).filter(cell -> !isBlank(cell));
  }
}

package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the tables in a grid, below titles, one below another or side by side. */
final class TableFinder {
  static final int MOST_TITLE_ROWS = 30;
  static final int MOST_COLUMNS = 500;

  /** A table before its columns are settled. Without a kind, it is none that can be read. */
  record Found(Grid grid, Optional<TableKind> kind, Grid.Row headings, List<Grid.Row> rows) {}

  /** Stands for the headings of a table whose columns are chosen by number. */
  private static final Grid.Row NO_HEADINGS = new Grid.Row(0, List.of(), Set.of());

  private final ColumnChoices choices;

  TableFinder(ColumnChoices choices) {
    this.choices = choices;
  }

  /** How much the first rows look like a table that can be read; 0 if not at all. */
  int score(Grid grid) {
    return CourseLayout.recognises(grid)
        ? MOST_COLUMNS
        : headingRow(grid).map(row -> score(grid, row)).orElse(0);
  }

  List<Found> tablesIn(Grid grid) {
    if (CourseLayout.recognises(grid)) {
      return CourseLayout.tablesIn(grid);
    }
    Optional<Grid.Row> first = headingRow(grid);
    if (first.flatMap(row -> kindOf(grid, row)).isEmpty()) {
      Optional<Found> settings = SettingRows.in(grid, grid.rows());
      if (settings.isPresent()) {
        return List.of(settings.get());
      }
    }
    if (first.isEmpty()) {
      // The user may yet name the columns.
      Grid.Row top =
          grid.rows().stream()
              .filter(row -> row.filled().size() > 1)
              .findFirst()
              .filter(row -> !row.hasNumber())
              .orElse(NO_HEADINGS);
      return List.of(new Found(grid, Optional.empty(), top, below(grid, top)));
    }
    List<Found> tables = new ArrayList<>();
    Grid.Row headings = first.get();
    SettingRows.in(
            grid,
            grid.rows().stream().takeWhile(row -> row.number() < first.get().number()).toList())
        .ifPresent(tables::add);
    List<Grid.Row> rows = new ArrayList<>();
    Grid.Row previous = headings;
    for (Grid.Row row : below(grid, headings)) {
      boolean afterGap = row.number() > previous.number() + 1 || previous.filled().size() == 1;
      if (afterGap && startsTable(grid, headings, row)) {
        // The title of the next table is no row of this one.
        if (!rows.isEmpty() && previous.filled().size() == 1) {
          rows.remove(rows.size() - 1);
        }
        tables.addAll(sideBySide(grid, headings, rows));
        headings = row;
        rows = new ArrayList<>();
      } else if (!row.filled().equals(headings.filled())) {
        rows.add(row);
      }
      previous = row;
    }
    tables.addAll(sideBySide(grid, headings, rows));
    return tables;
  }

  private static List<Grid.Row> below(Grid grid, Grid.Row headings) {
    return grid.rows().stream().filter(row -> row.number() > headings.number()).toList();
  }

  private Optional<Grid.Row> headingRow(Grid grid) {
    Optional<Grid.Row> best = Optional.empty();
    int bestScore = 1;
    for (Grid.Row row : grid.rows().stream().limit(MOST_TITLE_ROWS).toList()) {
      int score = row.hasNumber() || row.filled().size() > MOST_COLUMNS ? 0 : known(grid, row);
      boolean whole =
          score > 0 && kindOf(grid, row).filter(kind -> isWhole(grid, row, kind)).isPresent();
      if (whole && !row.isComment()) {
        return Optional.of(row);
      }
      if (score > bestScore || (whole && best.isEmpty())) {
        best = Optional.of(row);
        bestScore = score;
      }
    }
    return best.or(() -> Optional.of(NO_HEADINGS).filter(none -> score(grid, none) > 1));
  }

  /** Nodes may be called talker and listener, so such a row starts no second table of links. */
  private boolean startsTable(Grid grid, Grid.Row headings, Grid.Row row) {
    if (row.hasNumber() || row.filled().size() > MOST_COLUMNS || known(grid, row) < 2) {
      return false;
    }
    Optional<TableKind> kind = kindOf(grid, row);
    return kind.isPresent()
        && isWhole(grid, row, kind.get())
        && (kind.get() == TableKind.FLOWS
            || (!kind.equals(kindOf(grid, headings))
                && !row.isComment()
                && 2 * known(grid, row) > row.filled().size()));
  }

  /** An empty column parts two tables if each side is a whole one. */
  private List<Found> sideBySide(Grid grid, Grid.Row headings, List<Grid.Row> rows) {
    for (int gap = 1; gap < headings.cells().size(); gap++) {
      int end = gap;
      Grid.Row left = headings.part(0, end);
      Grid.Row right = headings.part(end, Integer.MAX_VALUE);
      if (headings.cell(end).isEmpty()
          && Stream.of(left, right)
              .allMatch(
                  side ->
                      kindOf(grid, side).filter(kind -> isWhole(grid, side, kind)).isPresent())) {
        List<Found> tables = new ArrayList<>();
        tables.add(new Found(grid, kindOf(grid, left), left, parts(rows, 0, end)));
        tables.addAll(sideBySide(grid, right, parts(rows, end, Integer.MAX_VALUE)));
        return tables;
      }
    }
    return List.of(new Found(grid, kindOf(grid, headings), headings, rows));
  }

  private static List<Grid.Row> parts(List<Grid.Row> rows, int from, int to) {
    return rows.stream()
        .map(row -> row.part(from, to))
        .filter(row -> !row.filled().isEmpty())
        .toList();
  }

  private boolean isWhole(Grid grid, Grid.Row headings, TableKind kind) {
    Set<Meaning> found = meanings(grid, headings, kind);
    boolean ends = found.containsAll(Set.of(Meaning.SOURCE, Meaning.DESTINATION));
    return switch (kind) {
      case LINKS -> ends;
      case SETTINGS -> false;
      case FLOWS ->
          (ends || found.contains(Meaning.ROUTE))
              && !Collections.disjoint(found, Meaning.REPETITIONS);
      case NODES ->
          hasAny(found, Meaning.NAME, Meaning.ID) && hasAny(found, Meaning.KIND, Meaning.SWITCH);
    };
  }

  private Optional<TableKind> kindOf(Grid grid, Grid.Row headings) {
    Set<Meaning> flow = meanings(grid, headings, TableKind.FLOWS);
    Set<Meaning> link = meanings(grid, headings, TableKind.LINKS);
    Set<Meaning> node = meanings(grid, headings, TableKind.NODES);
    if (!Collections.disjoint(flow, Meaning.REPETITIONS)) {
      return Optional.of(TableKind.FLOWS);
    }
    if (hasAny(link, Meaning.SOURCE, Meaning.DESTINATION, Meaning.LINK)) {
      boolean flows =
          TableKind.FLOWS.isHintedBy(grid.name())
              ? !TableKind.LINKS.isHintedBy(grid.name()) || hasAny(flow, Meaning.SIZE)
              : !TableKind.LINKS.isHintedBy(grid.name()) && hasFlowAmount(headings);
      // A sheet that is named after its flows may hold the links too.
      boolean likeLinks =
          !hasFlowAmount(headings) && (link.contains(Meaning.RATE) || link.size() <= 2);
      return Optional.of(flows && !likeLinks ? TableKind.FLOWS : TableKind.LINKS);
    }
    if (hasAny(node, Meaning.NAME, Meaning.ID)
        && (hasAny(node, Meaning.KIND, Meaning.SWITCH, Meaning.PROCESSING, Meaning.NEIGHBOURS)
            || TableKind.NODES.isHintedBy(grid.name()))
        && !hasFlowAmount(headings)) {
      return Optional.of(TableKind.NODES);
    }
    return Optional.of(TableKind.FLOWS).filter(unused -> hasFlowAmount(headings));
  }

  /** A length or a latency may as well be a cable's. */
  private static boolean hasFlowAmount(Grid.Row headings) {
    return headings.cells().stream()
        .flatMap(cell -> Headings.match(cell, TableKind.FLOWS).stream())
        .anyMatch(
            match ->
                match.meaning() == Meaning.PAYLOAD
                    || (match.meaning() == Meaning.SIZE && match.rank() < 2)
                    || (match.meaning() == Meaning.DEADLINE && match.rank() == 0));
  }

  private int score(Grid grid, Grid.Row headings) {
    return TableKind.WITH_HEADINGS.stream()
        .mapToInt(kind -> meanings(grid, headings, kind).size())
        .max()
        .orElse(0);
  }

  /** How many cells are headings by their own text, whatever is chosen by number. */
  private int known(Grid grid, Grid.Row row) {
    return (int)
        row.filled().stream()
            .filter(
                cell ->
                    TableKind.WITH_HEADINGS.stream()
                        .anyMatch(kind -> choices.names(grid, kind, cell) || isHeading(cell, kind)))
            .count();
  }

  private static boolean isHeading(String cell, TableKind kind) {
    return Headings.match(cell, kind).isPresent();
  }

  private Set<Meaning> meanings(Grid grid, Grid.Row headings, TableKind kind) {
    int width =
        headings.cells().isEmpty()
            ? grid.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0)
            : headings.cells().size();
    Set<Meaning> found = EnumSet.noneOf(Meaning.class);
    for (int column = 0; column < Math.min(width, MOST_COLUMNS); column++) {
      String cell = headings.cell(column);
      choices
          .find(grid, kind, column, cell)
          .map(ColumnChoices.Choice::meaning)
          .or(() -> Headings.match(cell, kind).map(Headings.Match::meaning))
          .filter(meaning -> meaning != Meaning.IGNORE)
          .ifPresent(found::add);
    }
    return found;
  }

  private static boolean hasAny(Set<Meaning> found, Meaning... wanted) {
    return Stream.of(wanted).anyMatch(found::contains);
  }
}

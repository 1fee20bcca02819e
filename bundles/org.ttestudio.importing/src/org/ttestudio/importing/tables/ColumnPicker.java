package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Faults;
import org.ttestudio.importing.draft.Measure;

/** Settles what each column of a table is taken for. */
final class ColumnPicker {
  /** Where two headings mean one of these, it does no harm to read the first. */
  private static final Set<Meaning> ANY_WILL_DO = Set.of(Meaning.NAME, Meaning.ID, Meaning.JITTER);

  /** Below every rank of a heading. */
  private static final int CHOSEN = -1;

  private record Candidate(Column column, int rank) {}

  private final ColumnChoices choices;
  private final Faults faults;
  private final boolean keepsClasses;

  /** In lower case, the headings that several tables have. */
  private final Set<String> shared = new HashSet<>();

  ColumnPicker(
      List<TableFinder.Found> tables, ColumnChoices choices, boolean keepsClasses, Faults faults) {
    this.keepsClasses = keepsClasses;
    this.choices = choices;
    this.faults = faults;
    Set<String> seen = new HashSet<>();
    tables.stream()
        .flatMap(table -> table.headings().cells().stream().map(ColumnPicker::lower).distinct())
        .filter(heading -> !seen.add(heading))
        .forEach(shared::add);
  }

  Sheet sheet(TableFinder.Found table) {
    List<Grid.Row> rows = table.rows();
    Optional<Grid.Row> units =
        rows.stream().findFirst().filter(row -> holdsUnits(row, table.headings()));
    List<Grid.Row> data = units.isPresent() ? rows.subList(1, rows.size()) : rows;
    int width =
        table.headings().cells().isEmpty() || table.grid().isInWorkbook()
            ? Stream.concat(Stream.of(table.headings()), data.stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0)
            : table.headings().cells().size();
    List<Candidate> candidates = new ArrayList<>();
    for (int index = 0; index < Math.min(width, TableFinder.MOST_COLUMNS); index++) {
      int column = index;
      if (!table.headings().cell(column).isEmpty()
          || data.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
        candidates.add(
            candidate(table, column, units.map(row -> bare(row.cell(column))).orElse("")));
      }
    }
    List<Column> columns = new ArrayList<>();
    for (Candidate candidate : candidates) {
      columns.add(
          prevails(candidate, candidates, table, data)
              ? candidate.column()
              : candidate.column().leftOut());
    }
    Sheet byHeadings = new Sheet(table.grid(), table.kind(), columns, width, data);
    List<Column> byCells = ClassColumns.vetted(byHeadings, keepsClasses);
    return byCells.equals(columns)
        ? byHeadings
        : new Sheet(table.grid(), table.kind(), byCells, width, data);
  }

  private static boolean holdsUnits(Grid.Row row, Grid.Row headings) {
    List<Integer> filled =
        IntStream.range(0, row.cells().size())
            .filter(column -> !bare(row.cell(column)).isEmpty())
            .boxed()
            .toList();
    // Nodes may be called s and B.
    return filled.stream().anyMatch(column -> Measure.of(bare(row.cell(column))) != Measure.NONE)
        && filled.stream()
            .allMatch(
                column -> !row.cell(column).matches(".*\\d.*") && !namesNode(headings.cell(column)))
        && headings.cells().stream().anyMatch(ColumnPicker::namesNode);
  }

  private static boolean namesNode(String heading) {
    return TableKind.WITH_HEADINGS.stream()
        .flatMap(kind -> Headings.match(heading, kind).stream())
        .anyMatch(
            match ->
                Set.of(Meaning.NAME, Meaning.ID, Meaning.SOURCE, Meaning.DESTINATION)
                    .contains(match.meaning()));
  }

  private static String bare(String unit) {
    return unit.replaceAll("^[(\\[]|[)\\]]$", "").replaceFirst("^-$", "");
  }

  private Candidate candidate(TableFinder.Found table, int index, String unitBelow) {
    String heading = table.headings().cell(index);
    boolean byNumber =
        heading.isEmpty()
            || table.headings().cells().stream().filter(heading::equalsIgnoreCase).count() > 1;
    String key =
        (byNumber || shared.contains(lower(heading)) ? table.grid().name() + ":" : "")
            + (byNumber ? String.valueOf(index + 1) : heading);
    String ownUnit = unitBelow.isEmpty() ? Heading.of(heading).unit() : unitBelow;
    List<TableKind> kinds = table.kind().map(List::of).orElse(List.of(TableKind.values()));
    for (TableKind kind : kinds) {
      choices.markUsed(table.grid(), kind, index, heading);
      Optional<ColumnChoices.Choice> choice = choices.find(table.grid(), kind, index, heading);
      if (choice.isPresent()) {
        Meaning meaning = choice.get().meaning();
        String unit = choice.get().unit().isEmpty() ? ownUnit : choice.get().unit();
        return new Candidate(new Column(index, heading, key, meaning, unit, true), CHOSEN);
      }
    }
    String withUnit =
        unitBelow.isEmpty() || unitBelow.equals(Heading.of(heading).unit())
            ? heading
            : heading + " (" + unitBelow + ")";
    return table
        .kind()
        .flatMap(kind -> Headings.match(withUnit, kind))
        .map(
            match ->
                new Candidate(
                    new Column(index, heading, key, match.meaning(), match.unit(), false),
                    match.rank()))
        .orElse(new Candidate(new Column(index, heading, key, Meaning.IGNORE, ownUnit, false), 0));
  }

  private boolean prevails(
      Candidate own, List<Candidate> all, TableFinder.Found table, List<Grid.Row> rows) {
    Column column = own.column();
    Candidate best =
        all.stream()
            .filter(other -> other.column().meaning() == column.meaning())
            .min(Comparator.comparingInt(Candidate::rank))
            .orElse(own);
    if (best.equals(own) || column.meaning() == Meaning.IGNORE) {
      return true;
    }
    if (best.rank() < own.rank()) {
      return false;
    }
    if (addsUp(own, table)) {
      return true;
    }
    if (!ANY_WILL_DO.contains(column.meaning())
        && !(column.unit().equals(best.column().unit())
            && rows.stream()
                .allMatch(
                    row -> row.cell(column.index()).equals(row.cell(best.column().index()))))) {
      faults.add(
          table.grid().place(),
          best.column().title()
              + " and "
              + column.title()
              + " both mean '"
              + column.meaning().label()
              + "'; leave one out, as with "
              + column.option("ignore"));
    }
    return false;
  }

  /**
   * A flow may have a column for each receiver, path or name of its class, and a link one for each
   * part of its delay.
   */
  private static boolean addsUp(Candidate candidate, TableFinder.Found table) {
    Column column = candidate.column();
    return switch (column.meaning()) {
      case DESTINATION ->
          table.kind().equals(Optional.of(TableKind.FLOWS))
              && (column.chosen() || column.heading().matches(".*\\d"));
      case ROUTE, CLASS -> true;
      case LATENCY, PROCESSING, PROPAGATION -> column.chosen();
      default -> false;
    };
  }

  private static String lower(String heading) {
    return heading.toLowerCase(Locale.ROOT);
  }
}

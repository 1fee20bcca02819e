package org.ttestudio.importing.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files of DTU's course on TSN, which need no headings. In the topology, each row starts with
 * its type.
 */
final class CourseLayout {
  private static final List<String> NODE = List.of("DeviceType", "DeviceName", "Ports", "Domain");
  private static final List<String> LINK =
      List.of(
          "",
          "LinkID",
          "SourceDevice",
          "SourcePort",
          "DestinationDevice",
          "DestinationPort",
          "Domain");
  private static final List<String> STREAM =
      List.of(
          "PCP",
          "StreamName",
          "StreamType",
          "SourceNode",
          "DestinationNode",
          "Size",
          "Period",
          "Deadline");

  private CourseLayout() {}

  static boolean recognises(Grid grid) {
    return isTopology(grid) || data(grid).findFirst().filter(CourseLayout::isStream).isPresent();
  }

  static boolean isTopology(Grid grid) {
    return data(grid).anyMatch(row -> isLink(row) && isPort(row.cell(3)) && isPort(row.cell(5)))
        || (data(grid).findAny().isPresent()
            && data(grid).allMatch(row -> isNode(row) && isPort(row.cell(2))));
  }

  static List<TableFinder.Found> tablesIn(Grid grid) {
    if (!isTopology(grid)) {
      return List.of(table(grid, TableKind.FLOWS, STREAM, grid.rows()));
    }
    List<Grid.Row> typed =
        grid.rows().stream()
            .dropWhile(row -> !isNode(row) && !isLink(row))
            .filter(row -> !isHeadings(row))
            .toList();
    // A row of an unknown type goes to the table whose shape it has, to be refused there.
    Map<Boolean, List<Grid.Row>> links =
        typed.stream()
            .collect(
                Collectors.partitioningBy(row -> isLink(row) || row.filled().size() > NODE.size()));
    List<Grid.Row> cables =
        links.getOrDefault(true, List.of()).stream()
            .map(row -> isLink(row) ? row.part(1, Integer.MAX_VALUE) : row)
            .toList();
    return Stream.of(
            table(grid, TableKind.NODES, NODE, links.getOrDefault(false, List.of())),
            table(grid, TableKind.LINKS, LINK, cables))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static TableFinder.Found table(
      Grid grid, TableKind kind, List<String> headings, List<Grid.Row> rows) {
    return new TableFinder.Found(
        grid, Optional.of(kind), new Grid.Row(0, headings, Set.of()), rows);
  }

  /** Whether a table of flows has the course's columns, and so its microseconds. */
  static boolean hasStreamHeadings(Sheet sheet) {
    return sheet.columns.stream()
        .map(column -> column.heading().toLowerCase(Locale.ROOT))
        .toList()
        .containsAll(STREAM.stream().map(heading -> heading.toLowerCase(Locale.ROOT)).toList());
  }

  private static Stream<Grid.Row> data(Grid grid) {
    return grid.rows().stream().filter(row -> !row.isComment());
  }

  private static boolean isHeadings(Grid.Row row) {
    return Stream.of("DeviceName", "LinkID")
        .anyMatch(row.cell(1).replace(" ", "")::equalsIgnoreCase);
  }

  private static boolean isNode(Grid.Row row) {
    return row.cell(0).matches("(?i)SW|ES") && !row.cell(1).isEmpty();
  }

  private static boolean isLink(Grid.Row row) {
    return row.cell(0).equalsIgnoreCase("LINK");
  }

  private static boolean isPort(String cell) {
    return cell.matches("\\d+");
  }

  private static boolean isStream(Grid.Row row) {
    return row.filled().size() == STREAM.size()
        && row.cell(0).matches("[0-7]")
        && row.cell(2).matches("\\p{L}[\\w-]*")
        && IntStream.range(5, STREAM.size()).mapToObj(row::cell).allMatch(Grid::isNumber);
  }
}

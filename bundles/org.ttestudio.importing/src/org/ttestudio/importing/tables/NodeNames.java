package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.io.files.FileProblem;

/** Finds the nodes that a cell of a flow names. */
final class NodeNames {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*(?:[,;|\u2192]|[-=]*>|--)\\s*");

  private final NodeTable table;

  /** Empty if the links are yet to come from the paths; then every name is a node. */
  private final Set<String> linked;

  private final Map<String, List<String>> inAnyCase;

  NodeNames(NodeTable table, Set<String> linked) {
    this.table = table;
    this.linked = linked;
    inAnyCase =
        linked.stream().collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)));
  }

  /** The names in a list, however it is bracketed and quoted. */
  static List<String> split(String cell) {
    String list = cell.replaceAll("[\\[\\](){}'\"]", " ").strip();
    return Stream.of(SEPARATOR.matcher(list).find() ? SEPARATOR.split(list) : list.split(" +"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** A cell is one node if a node has that name, and else a list. */
  List<String> in(String cell, String place) throws FileProblem {
    return resolved(names(cell), place);
  }

  /** Where no links tell otherwise, a space in a source or a receiver is part of its name. */
  List<String> inEnd(String cell, String place) throws FileProblem {
    boolean isOne = linked.isEmpty() && !Sheet.isBlank(cell) && cell.matches("[^,;|\\[({]*");
    return resolved(isOne ? List.of(cell) : names(cell), place);
  }

  private List<String> resolved(List<String> names, String place) throws FileProblem {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      List<String> alike = alike(name);
      if (alike.size() != 1) {
        throw new FileProblem(
            place,
            alike.isEmpty()
                ? "no link has the node '" + name + "'; check its spelling, or add its link"
                : "'" + name + "' could be any of " + alike + "; spell it as the links do");
      }
      found.add(alike.get(0));
    }
    return found;
  }

  private List<String> names(String cell) {
    String bare = cell.replaceAll("^\\[['\"]?|['\"]?]$", "");
    List<String> listed = split(cell);
    if (linked.isEmpty()) {
      return Sheet.isBlank(cell) ? List.of() : listed;
    }
    // Names may hold brackets, spaces and dashes, so each way to part them is tried.
    return Stream.of(
            List.of(cell),
            List.of(bare),
            List.of(SEPARATOR.split(bare)),
            listed,
            split(cell.replace(':', ',')),
            List.of(bare.split("\\s*[-/+&]\\s*")))
        .filter(
            names -> !names.isEmpty() && names.stream().noneMatch(name -> alike(name).isEmpty()))
        .findFirst()
        .orElse(
            Sheet.isBlank(cell)
                ? List.of()
                : SEPARATOR.matcher(cell).find() || !bare.equals(cell) ? listed : List.of(cell));
  }

  private List<String> alike(String cell) {
    String name = table.nameOf(cell);
    return linked.isEmpty() || linked.contains(name)
        ? List.of(name)
        : inAnyCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
  }
}

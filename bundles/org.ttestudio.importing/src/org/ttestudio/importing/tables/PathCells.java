package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.List;
import org.ttestudio.io.files.FileProblem;

/** Reads the paths in a table of flows. */
final class PathCells {
  private final Sheet sheet;
  private final NodeNames nodes;

  PathCells(Sheet sheet, NodeNames nodes) {
    this.sheet = sheet;
    this.nodes = nodes;
  }

  /**
   * A path may name only the switches, or be a list of links. A further one starts at the source,
   * or after a receiver at a node that it branches from.
   */
  List<List<String>> read(Grid.Row row, String source, List<String> receivers) throws FileProblem {
    List<List<String>> paths = new ArrayList<>();
    for (Column column : sheet.all(Meaning.ROUTE)) {
      List<String> path = new ArrayList<>();
      for (String node : nodes.in(row.cell(column.index()), sheet.place(row, column))) {
        if (path.isEmpty() || node.equals(source)) {
          path = new ArrayList<>(List.of(source));
          paths.add(path);
        } else if (receivers.size() > 1
            && receivers.contains(last(path))
            && !node.equals(last(path))) {
          path = branch(paths, node);
        }
        if (!last(path).equals(node)) {
          path.add(node);
        }
      }
    }
    for (List<String> path : paths) {
      if (receivers.size() == 1 && !path.contains(receivers.get(0))) {
        path.add(receivers.get(0));
      }
    }
    return paths.stream().filter(path -> path.size() > 1).distinct().toList();
  }

  /** Adds the way to the node as a further path, if one has passed it. Gives the last path. */
  private static List<String> branch(List<List<String>> paths, String node) {
    paths.stream()
        .filter(path -> path.contains(node))
        .findFirst()
        .ifPresent(path -> paths.add(new ArrayList<>(path.subList(0, path.indexOf(node) + 1))));
    return last(paths);
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}

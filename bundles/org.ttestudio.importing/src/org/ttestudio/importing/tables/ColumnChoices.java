package org.ttestudio.importing.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Faults;
import org.ttestudio.io.files.FileProblem;

/** The meanings that the user gives to columns. */
final class ColumnChoices {
  /**
   * The key is a heading or a column's number, perhaps after a table's name and a colon. A star
   * stands for all columns. The unit is empty if none is given.
   */
  record Choice(String option, String key, Meaning meaning, String unit) {}

  private static final Pattern OPTION =
      Pattern.compile("(?s)(.+)=\\s*([^=(\\[]+?)\\s*(?:[(\\[]\\s*([^=]+?)\\s*[)\\]]\\s*)?");

  private final List<Choice> latestFirst = new ArrayList<>();
  private final Set<Choice> used = new HashSet<>();

  ColumnChoices(List<String> options, Faults faults) {
    options.forEach(option -> faults.attempt(() -> latestFirst.add(0, parse(option))));
  }

  private static Choice parse(String option) throws FileProblem {
    Matcher parts = OPTION.matcher(option);
    if (!parts.matches()) {
      throw new FileProblem(place(option), "write it as HEADING=MEANING, like 'Speed=rate (Mbps)'");
    }
    Optional<Meaning> meaning = Meaning.named(parts.group(2));
    if (meaning.isEmpty()) {
      throw new FileProblem(
          place(option),
          "'"
              + parts.group(2)
              + "' is no meaning of a column; give one of "
              + Stream.of(Meaning.values()).map(Meaning::label).collect(Collectors.joining(", ")));
    }
    return new Choice(
        option,
        Grid.plain(parts.group(1)),
        meaning.get(),
        Objects.requireNonNullElse(parts.group(3), ""));
  }

  /** The option that gives a column a meaning, quoted for a shell. */
  static String option(String key, String meaning) {
    return place(key + "=" + meaning);
  }

  private static String place(String option) {
    return "--column '" + option.replace("'", "'\\''") + "'";
  }

  /** Columns count from 0. An empty heading finds the choices by number. */
  Optional<Choice> find(Grid grid, TableKind table, int column, String heading) {
    return naming(grid, column, heading)
        .filter(choice -> choice.meaning().suits(table))
        .findFirst();
  }

  /** Whether a choice names this very heading. */
  boolean names(Grid grid, TableKind table, String heading) {
    return latestFirst.stream()
        .filter(choice -> choice.meaning().suits(table))
        .anyMatch(
            choice ->
                Stream.of(heading, grid.name() + ":" + heading)
                    .anyMatch(choice.key()::equalsIgnoreCase));
  }

  void markUsed(Grid grid, TableKind table, int column, String heading) {
    naming(grid, column, heading)
        .filter(choice -> choice.meaning().suits(table))
        .forEach(used::add);
  }

  private Stream<Choice> naming(Grid grid, int column, String heading) {
    return latestFirst.stream()
        .filter(
            choice ->
                Stream.of(heading, String.valueOf(column + 1), "*")
                    .flatMap(key -> Stream.of(key, grid.name() + ":" + key))
                    .anyMatch(choice.key()::equalsIgnoreCase));
  }

  void refuseUnused(Faults faults) {
    latestFirst.stream()
        .filter(choice -> !used.contains(choice))
        .forEach(
            choice ->
                faults.add(
                    place(choice.option()),
                    "no table has a column '"
                        + choice.key()
                        + "' that can mean this; check the heading's spelling"));
  }
}

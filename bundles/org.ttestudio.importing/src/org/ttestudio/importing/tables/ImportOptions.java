package org.ttestudio.importing.tables;

import java.util.List;

/**
 * What the user adds to files that do not say it themselves.
 *
 * @param timeUnit for times that have none, or empty
 * @param columns each as {@code HEADING=MEANING}; of two for one column, the later counts
 * @param switches nodes that forward; a star stands for all that have several links and no kind
 * @param classes whether other tools' formats keep their classes of traffic
 */
public record ImportOptions(
    String timeUnit, List<String> columns, List<String> switches, boolean classes) {
  public static final ImportOptions NONE = new ImportOptions("", List.of(), List.of(), false);

  public ImportOptions {
    columns = List.copyOf(columns);
    switches = switches.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
  }

  /** Whether one is given that serves only tables. */
  public boolean concernTables() {
    return !timeUnit.isEmpty() || !columns.isEmpty() || !switches.isEmpty();
  }
}

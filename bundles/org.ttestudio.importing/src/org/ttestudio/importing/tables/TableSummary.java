package org.ttestudio.importing.tables;

import java.util.List;

/**
 * What a table and its columns were taken for.
 *
 * @param kind links, flows, nodes or settings; empty if it is none of them
 * @param meanings those that its columns may be given
 */
public record TableSummary(String name, String kind, List<Entry> columns, List<String> meanings) {
  /**
   * One column.
   *
   * @param key stands before the {@code =} of an option for this column alone
   * @param meaning empty if none is known, and the column is therefore left out
   * @param unit empty if neither the heading nor an option gives one
   */
  public record Entry(String heading, String key, String meaning, String unit, String sample) {}
}

package org.ttestudio.importing.tables;

/**
 * A column of a table, and what it is taken for.
 *
 * @param index from 0
 * @param key names it in an option
 * @param unit for its cells that have none; empty if neither the heading nor an option gives one
 * @param chosen whether the meaning is the user's
 */
record Column(int index, String heading, String key, Meaning meaning, String unit, boolean chosen) {
  Column leftOut() {
    return new Column(index, heading, key, Meaning.IGNORE, unit, false);
  }

  String title() {
    return heading.isEmpty() ? "column " + (index + 1) : "'" + heading + "'";
  }

  String option(String newMeaning) {
    return ColumnChoices.option(key, newMeaning);
  }
}

package org.ttestudio.importing.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the rows of a table are. */
enum TableKind {
  LINKS("link|topo|edge|cable|connection|wir(e|ing)"),
  FLOWS("flow|stream|task|traffic|message|signal|virtual|vls?\\b"),
  NODES("node|device|vert(ex|ices)|switches|equipment"),
  /** What holds for all links: a label and its value in each row. */
  SETTINGS("setting");

  /** The kinds that a row of headings starts. */
  static final List<TableKind> WITH_HEADINGS = List.of(LINKS, FLOWS, NODES);

  private final Pattern inName;

  TableKind(String inName) {
    this.inName = Pattern.compile(inName, Pattern.CASE_INSENSITIVE);
  }

  boolean isHintedBy(String tableName) {
    return inName.matcher(tableName).find();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

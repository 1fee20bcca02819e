package org.ttestudio.importing;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the rows of a table are. */
enum TableKind {
  LINKS("link|topo|edge|cable|connection|wir(e|ing)"),
  FLOWS("flow|stream|task|traffic|message|signal|virtual|vls?\\b"),
  NODES("node|device|vert(ex|ices)|switches|equipment");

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

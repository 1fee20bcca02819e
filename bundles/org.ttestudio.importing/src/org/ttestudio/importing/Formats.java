package org.ttestudio.importing;

import java.util.List;

/** The formats that can be imported. */
final class Formats {
  /** Completes "the formats that can be read are". */
  static final String NAMES =
      "tables of links and flows as CSV or XLSX (your own, TSNKit's, or those of DTU's TSN course),"
          + " the JSON of that course, the XML of WOPANets, TSNsched's JSON input, TSNBench's .top and .pat,"
          + " and the ECRTS stream list";

  private Formats() {}

  /** The tables come last, since they take whatever is left and say what it lacks. */
  static List<FormatReader> readers(FormatReader tables) {
    return List.of(
        new AvionicsList.Reader(),
        new Wopanets(),
        new DtuJson(),
        new TsnSched(),
        new TsnBench(),
        tables);
  }
}

package org.ttestudio.importing.draft;

import java.nio.file.Path;
import java.util.Map;
import org.ttestudio.io.files.FileProblem;

/** Reads one format of other people's files. A new one is listed in {@code Formats}. */
public interface FormatReader {
  /** Completes "the formats that can be read are". */
  String NAMES =
      "tables of links and flows as CSV or XLSX (your own, TSNKit's, or those of DTU's TSN course),"
          + " the JSON of that course, the XML of WOPANets, TSNsched's JSON input, TSNBench's .top and .pat,"
          + " and the ECRTS stream list";

  /** Whether the files, given with their texts, are meant as this format, however faulty. */
  boolean recognises(Map<Path, String> texts);

  /** A fault that leaves the rest readable goes to the draft's faults; any other is thrown. */
  Draft read(Map<Path, String> texts) throws FileProblem;
}

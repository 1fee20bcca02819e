package org.ttestudio.importing;

import java.nio.file.Path;
import java.util.Map;
import org.ttestudio.io.files.FileProblem;

/** Reads one format of other people's files. A new one is listed in {@link Formats}. */
interface FormatReader {
  /** Whether the files, given with their texts, are meant as this format, however faulty. */
  boolean recognises(Map<Path, String> texts);

  /** A fault that leaves the rest readable goes to the draft's faults; any other is thrown. */
  Draft read(Map<Path, String> texts) throws FileProblem;
}

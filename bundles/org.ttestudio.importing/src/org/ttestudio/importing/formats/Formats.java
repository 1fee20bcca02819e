package org.ttestudio.importing.formats;

import java.util.List;
import org.ttestudio.importing.draft.FormatReader;

/** The formats that can be imported. */
public final class Formats {
  private Formats() {}

  /** The tables come last, since they take whatever is left and say what it lacks. */
  public static List<FormatReader> readers(FormatReader tables, boolean keepsClasses) {
    return List.of(
        new AvionicsList.Reader(keepsClasses),
        new Wopanets(keepsClasses),
        new DtuJson(keepsClasses),
        new TsnSched(),
        new TsnBench(),
        tables);
  }
}

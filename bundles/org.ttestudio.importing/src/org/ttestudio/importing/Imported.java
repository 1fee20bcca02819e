package org.ttestudio.importing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.ttestudio.io.files.DecodedText;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;

/**
 * A spec made from other files.
 *
 * @param notes what was picked, assumed or left out
 * @param placeOfLine for the line of each flow, where the files have it
 */
public record Imported(
    String text, String origin, List<String> notes, Map<Integer, String> placeOfLine) {
  private static final int MOST_BYTES = 16_000_000;

  /** The tables come last, since they take whatever is left and say what it lacks. */
  private static final List<FormatReader> READERS =
      List.of(new AvionicsList.Reader(), new TablePair());

  /** Recognises the files by their content. Without a slot, it picks one. */
  public static Imported from(List<Path> files, String network, OptionalLong slotNanos)
      throws FileProblem {
    Set<String> notes = new LinkedHashSet<>();
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Path file : files) {
      DecodedText decoded = TextFiles.read(file, MOST_BYTES);
      decoded
          .guessedAt()
          .ifPresent(
              unused ->
                  notes.add(
                      file + " is not in UTF-8, so it was read as Windows-1252; check the names."));
      texts.put(file, decoded.text());
    }
    Draft draft =
        READERS.stream()
            .filter(reader -> reader.recognises(texts))
            .findFirst()
            .orElseThrow()
            .read(texts);
    if (draft.streams.isEmpty()) {
      throw new FileProblem(
          files.get(files.size() - 1), "there are no flows; add a row for each below the headings");
    }
    long slot =
        slotNanos.orElseGet(
            () -> {
              SlotChoice choice = SlotChoice.of(draft);
              draft.notes.add(
                  "The slot of "
                      + SpecText.time(BigDecimal.valueOf(choice.nanos()))
                      + " divides all periods, and leaves "
                      + Math.round(100 * choice.waste())
                      + "% of the frames' slots unused.");
              return choice.nanos();
            });
    SpecText spec = new SpecText(draft);
    String text = spec.write(network, slot);
    notes.addAll(draft.notes);
    return new Imported(text, draft.origin, List.copyOf(notes), spec.placeOfLine);
  }
}

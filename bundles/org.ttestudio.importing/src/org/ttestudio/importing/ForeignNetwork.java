package org.ttestudio.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ttestudio.io.files.DecodedText;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;

/** A network that was read from other people's files, and can be written as a spec. */
public final class ForeignNetwork {
  private static final int MOST_BYTES = 16_000_000;

  private final Draft draft;

  private ForeignNetwork(Draft draft) {
    this.draft = draft;
  }

  /** Recognises the files by their content. */
  public static ForeignNetwork read(List<Path> files) throws FileProblem {
    List<String> notes = new ArrayList<>();
    Map<Path, String> texts = new LinkedHashMap<>();
    for (Path file : files) {
      DecodedText decoded = TextFiles.read(file, MOST_BYTES);
      if (decoded.guessedAt().isPresent()) {
        notes.add(file + " is not in UTF-8, so it was read as Windows-1252; check the names.");
      }
      texts.put(file, decoded.text());
    }
    Draft draft =
        Formats.readers(new TablePair()).stream()
            .filter(reader -> reader.recognises(texts))
            .findFirst()
            .orElseThrow()
            .read(texts);
    draft.faults.throwIfAny();
    if (draft.streams.isEmpty()) {
      throw new FileProblem(
          files.get(files.size() - 1), "there are no flows; add a row for each below the headings");
    }
    draft.fileNotes.addAll(notes);
    return new ForeignNetwork(draft);
  }

  /** Without a slot, the spec has none. The notes follow those of the reading. */
  public Imported asSpec(String name, OptionalLong slotNanos, List<String> furtherNotes) {
    return new SpecText(draft).write(name, slotNanos, furtherNotes);
  }
}

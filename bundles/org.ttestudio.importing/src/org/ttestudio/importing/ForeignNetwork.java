package org.ttestudio.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Faults;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.importing.formats.Formats;
import org.ttestudio.importing.tables.ImportOptions;
import org.ttestudio.importing.tables.TableSummary;
import org.ttestudio.importing.tables.Tables;
import org.ttestudio.importing.tables.Workbook;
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

  /**
   * Recognises the files by their content. The viewer is shown the tables that were found, also
   * where they have faults.
   */
  public static ForeignNetwork read(
      List<Path> files, ImportOptions options, Consumer<TableSummary> viewer) throws FileProblem {
    List<String> notes = new ArrayList<>();
    Map<Path, String> texts = new LinkedHashMap<>();
    List<Path> workbooks = new ArrayList<>();
    Faults faults = new Faults();
    for (Path file : files.stream().distinct().toList()) {
      faults.attempt(
          () -> {
            if (Workbook.isOfficeFile(file)) {
              workbooks.add(file);
            } else {
              texts.put(file, text(file, notes));
            }
          });
    }
    faults.throwIfAny();
    Tables tables = new Tables(workbooks, options, viewer);
    FormatReader reader =
        Formats.readers(tables, options.classes()).stream()
            .filter(each -> each.recognises(texts))
            .findFirst()
            .orElseThrow();
    if (!reader.equals(tables) && !workbooks.isEmpty()) {
      throw new FileProblem(
          workbooks.get(0), "the other files are no tables; import either them or this one");
    }
    Draft draft = reader.read(texts);
    if (!reader.equals(tables) && options.concernTables()) {
      notes.add(
          "A time unit, meanings of columns and named switches serve only tables, and are not used.");
    }
    draft.faults.throwIfAny();
    if (draft.streams.isEmpty()) {
      throw new FileProblem(
          files.get(files.size() - 1), "there are no flows; add a row for each below the headings");
    }
    if (options.classes() && draft.streams.stream().allMatch(Draft.Traffic::isScheduled)) {
      notes.add("Every flow is scheduled even with --classes, since no other class was found.");
    }
    draft.endFlows();
    draft.fileNotes.addAll(notes);
    return new ForeignNetwork(draft);
  }

  private static String text(Path file, List<String> notes) throws FileProblem {
    DecodedText decoded;
    try {
      decoded = TextFiles.read(file, MOST_BYTES);
    } catch (FileProblem e) {
      boolean isNoText =
          Files.isRegularFile(file)
              && Files.isReadable(file)
              && file.toFile().length() <= MOST_BYTES;
      throw isNoText ? Tables.unknownFormat(file.toString(), e.problem()) : e;
    }
    if (decoded.guessedAt().isPresent()) {
      notes.add(file + " is not in UTF-8, so it was read as Windows-1252; check the names.");
    }
    return decoded.text();
  }

  /** Without a slot, the spec has none. The notes follow those of the reading. */
  public Imported asSpec(String name, OptionalLong slotNanos, List<String> furtherNotes) {
    return new SpecText(draft).write(name, slotNanos, furtherNotes);
  }
}

package org.ttestudio.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.io.files.FileProblem;

/** Reads a table of links and a table of flows: an engineer's own, or TSNKit's. */
final class TablePair implements FormatReader {
  @Override
  public boolean recognises(Map<Path, String> texts) {
    return true;
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    List<Sheet> links = new ArrayList<>();
    List<Sheet> flows = new ArrayList<>();
    for (var file : texts.entrySet()) {
      Sheet sheet = Sheet.read(file.getKey(), file.getValue(), Headings.VOCABULARY);
      (Stream.of("period", "deadline", "size").anyMatch(sheet::has) ? flows : links).add(sheet);
    }
    if (links.size() != 1 || flows.size() != 1) {
      throw new FileProblem(
          texts.keySet().iterator().next(),
          "tables of links: "
              + links.size()
              + ", tables of flows: "
              + flows.size()
              + "; give one of each, the flows with a column 'period'");
    }
    return read(links.get(0), flows.get(0));
  }

  private static Draft read(Sheet links, Sheet flows) throws FileProblem {
    boolean tsnKit = links.has("link") && links.has("processing") && !links.has("source");
    // Only TSNKit's files have fixed units.
    String timeUnit = tsnKit ? "ns" : "";
    Draft draft = new Draft();
    draft.origin =
        tsnKit ? "TSNKit's stream and topology files" : "a table of links and a table of flows";
    new LinkTable(links, tsnKit, timeUnit).readInto(draft);
    new FlowTable(flows, timeUnit, tsnKit, draft).read();
    noteUnread(draft, links, "links", LinkTable.COLUMNS);
    noteUnread(draft, flows, "flows", FlowTable.COLUMNS);
    if (flows.has("jitter")) {
      draft.notes.add("Jitter limits are left out: every flow is delivered without jitter.");
    }
    return draft;
  }

  private static void noteUnread(Draft draft, Sheet sheet, String table, Set<String> read) {
    Stream.concat(
            sheet.unknownHeadings.stream(),
            sheet.columns.entrySet().stream()
                .filter(column -> !read.contains(column.getKey()))
                .map(column -> column.getValue().heading()))
        .filter(heading -> !heading.isEmpty())
        .forEach(
            heading ->
                draft.notes.add("The column '" + heading + "' of the " + table + " is left out."));
  }
}

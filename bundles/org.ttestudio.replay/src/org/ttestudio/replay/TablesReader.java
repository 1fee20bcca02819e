package org.ttestudio.replay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;

/** Reads tables.json and streams.json. */
final class TablesReader {
  private static final int MOST_BYTES = 1_000_000_000;

  private final Path file;
  private final JsonObject root;

  private TablesReader(Path file, JsonObject root) {
    this.file = file;
    this.root = root;
  }

  /** Adds what the file has to the set-up. */
  static void read(Path file, Setup setup) throws FileProblem {
    try {
      new TablesReader(
              file,
              JsonParser.parseString(TextFiles.read(file, MOST_BYTES).text()).getAsJsonObject())
          .readInto(setup);
    } catch (JsonParseException | IllegalStateException e) {
      throw new FileProblem(file, "it is not a JSON object; run 'tte generate' again");
    }
  }

  private void readInto(Setup setup) throws FileProblem {
    String format = String.valueOf(root.get("format"));
    if (!format.equals("\"tte-tables/1\"") && !format.equals("\"tte-streams/1\"")) {
      throw new FileProblem(
          file,
          "its format is "
              + format
              + ", which this version does not read; run 'tte generate' again");
    }
    each(
        "send",
        row ->
            setup.sends.add(
                new Setup.Send(
                    row.text("flow"),
                    row.count("packet"),
                    row.count("fragment"),
                    row.positive("cycleNs"),
                    row.number("sendNs"),
                    row.text("port"),
                    row.stream(),
                    Objects.checkIndex(row.count("priority"), 8),
                    row.cells().has("releaseNs")
                        ? OptionalLong.of(row.number("releaseNs"))
                        : OptionalLong.empty())));
    each(
        "receive",
        row ->
            Arrays.stream(row.numbers("vlans"))
                .forEach(
                    vlan ->
                        setup.receives.put(
                            new Setup.Stream(row.text("address"), vlan),
                            new Setup.Receive(
                                row.text("flow"),
                                row.count("fragments"),
                                row.number("periodNs"),
                                row.number("firstReleaseNs") + row.number("holdNs"),
                                row.packets()))));
    if (format.contains("tables")) {
      readSwitching(setup);
    }
  }

  private void readSwitching(Setup setup) throws FileProblem {
    setup.bufferBytes =
        root.get("bufferBytes") instanceof com.google.gson.JsonPrimitive bytes && bytes.isNumber()
            ? bytes.getAsLong()
            : 0;
    each(
        "ports",
        row -> setup.gates.put(row.text("port"), new Gates(row.numbers("queueOfPriority"))));
    each(
        "forwarding",
        row ->
            setup
                .forwarding
                .computeIfAbsent(row.stream(), unused -> new ArrayList<>())
                .add(row.text("port")));
    each(
        "acceptance",
        row ->
            setup
                .acceptance
                .computeIfAbsent(
                    List.of(row.text("port"), row.stream()), unused -> new ArrayList<>())
                .add(row.window()));
    each(
        "dispatch",
        row ->
            Optional.ofNullable(setup.gates.get(row.text("port")))
                .orElseThrow(() -> new IllegalArgumentException("its port is not among the ports"))
                .open(row.count("queue"), row.window(), row.text("flow")));
  }

  private void each(String table, Consumer<Row> reader) throws FileProblem {
    if (!(root.get(table) instanceof JsonArray rows)) {
      throw new FileProblem(
          file, "the table \"" + table + "\" is missing; run 'tte generate' again");
    }
    for (int index = 0; index < rows.size(); index++) {
      try {
        reader.accept(new Row(rows.get(index).getAsJsonObject()));
      } catch (IllegalArgumentException
          | IllegalStateException
          | UnsupportedOperationException
          | IndexOutOfBoundsException
          | ArithmeticException e) {
        throw new FileProblem(
            file,
            "row "
                + (index + 1)
                + " of \""
                + table
                + "\" has a missing or unusable value ("
                + e.getMessage()
                + "); run 'tte generate' again");
      }
    }
  }

  private record Row(JsonObject cells) {
    private JsonElement cell(String column) {
      return Optional.ofNullable(cells.get(column))
          .orElseThrow(() -> new IllegalArgumentException(column));
    }

    String text(String column) {
      return cell(column).getAsString();
    }

    long number(String column) {
      return cell(column).getAsLong();
    }

    int count(String column) {
      return Math.toIntExact(number(column));
    }

    long positive(String column) {
      if (number(column) <= 0) {
        throw new IllegalArgumentException(column);
      }
      return number(column);
    }

    int[] numbers(String column) {
      return cell(column).getAsJsonArray().asList().stream()
          .mapToInt(JsonElement::getAsInt)
          .toArray();
    }

    List<Long> packets() {
      List<Long> times =
          cells.has("packetsNs")
              ? cell("packetsNs").getAsJsonArray().asList().stream()
                  .map(JsonElement::getAsLong)
                  .toList()
              : List.of(0L);
      if (times.isEmpty()) {
        throw new IllegalArgumentException("packetsNs");
      }
      return times;
    }

    Setup.Stream stream() {
      return new Setup.Stream(text("address"), count("vlan"));
    }

    Setup.Window window() {
      return new Setup.Window(positive("cycleNs"), number("openNs"), positive("lengthNs"));
    }
  }

  /** This format among the others. */
  static final class Reader implements SetupReader {
    @Override
    public String format() {
      return "tables";
    }

    @Override
    public Setup read(Path files, Node node, List<String> ports) throws FileProblem {
      Setup setup = new Setup();
      setup.checksWindows = node.forwards();
      TablesReader.read(files.resolve("tables.json"), setup);
      return setup;
    }
  }
}

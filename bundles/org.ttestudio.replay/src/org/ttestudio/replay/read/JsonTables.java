package org.ttestudio.replay.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.reflect.TypeToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.Json;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.device.Tag;

/**
 * The tables of tables.json or streams.json, of which both have {@code send} and {@code receive}.
 */
final class JsonTables {
  /** These tell people what they are looking at. */
  private static final Set<String> LABELS = Set.of("format", "device", "address");

  private final Path file;
  private final JsonObject root;
  private final Set<String> keysRead = new HashSet<>(LABELS);
  private final Set<String> unknown = new LinkedHashSet<>();

  /** By how much the file's time 0 is after the schedule's. */
  final long shift;

  JsonTables(Path file, String format, long epoch) throws FileProblem {
    this.file = file;
    root =
        Json.read(
            file,
            SetupReader.MOST_BYTES,
            TypeToken.get(JsonObject.class),
            SetupReader.GENERATE_AGAIN);
    if (!new JsonPrimitive(format).equals(root.get("format"))) {
      throw new FileProblem(
          file,
          "its format is "
              + root.get("format")
              + ", which this version does not read"
              + SetupReader.REMEDY);
    }
    shift = number("baseTimeNs") - epoch;
  }

  /** Adds the device's streams.json, if it has one. */
  static void readStreams(SetupReader.Site site, Setup setup) throws FileProblem {
    Path file = site.files().resolve("streams.json");
    if (Files.exists(file)) {
      new JsonTables(file, "tte-streams/1", site.epoch()).finish(setup);
    }
  }

  /** 0 if there is none. */
  long number(String key) throws FileProblem {
    try {
      return root.has(key) ? new Row(root, keysRead).number(key) : 0;
    } catch (IllegalArgumentException e) {
      throw new FileProblem(file, "its \"" + key + "\" is not a whole number" + SetupReader.REMEDY);
    }
  }

  /** Adds what the device sends and receives, and whatever nobody has asked for by now. */
  void finish(Setup setup) throws FileProblem {
    each("send", row -> setup.sends.add(send(row)));
    each("receive", row -> addReceive(setup, row, receive(row)));
    eachIfAny("sendUnscheduled", row -> setup.offers.add(offer(row)), "class");
    eachIfAny("receiveUnscheduled", row -> addReceive(setup, row, receiveUnscheduled(row)));
    root.keySet().stream()
        .filter(key -> !keysRead.contains(key))
        .forEach(key -> unknown.add("the key \"" + key + "\""));
    unknown.forEach(what -> setup.unknown.add(SetupReader.unknown(file.toString(), what)));
  }

  private static void addReceive(Setup setup, Row row, Setup.Receive receive) {
    for (long vlan : row.numbers("vlans")) {
      setup.receives.put(new Tag.Stream(row.text("address"), (int) vlan), receive);
    }
  }

  private static Setup.Offer offer(Row row) {
    return new Setup.Offer(
        row.text("flow"),
        row.count("copy"),
        row.text("port"),
        row.tag(),
        row.count("bytes"),
        row.count("fragments"),
        row.positive("bagNs"),
        row.number("jitterNs"),
        row.flag("numbered"));
  }

  private static Setup.Receive receiveUnscheduled(Row row) {
    long duplicate = row.number("duplicateNs");
    return new Setup.Receive(
        row.text("flow"),
        row.count("fragments"),
        row.positive("bagNs"),
        0,
        List.of(0L),
        Optional.of(row.flag("numbered")),
        row.count("copies"),
        row.isBounded() ? duplicate : Setup.Receive.FOR_EVER,
        Optional.empty(),
        row.number("boundNs"));
  }

  private Setup.Send send(Row row) {
    return new Setup.Send(
        row.text("flow"),
        row.count("packet"),
        row.count("fragment"),
        row.positive("cycleNs"),
        row.number("sendNs") + shift,
        row.text("port"),
        row.tag(),
        row.number("bytes") > 0,
        row.has("releaseNs")
            ? OptionalLong.of(row.number("releaseNs") + shift)
            : OptionalLong.empty(),
        row.has("leadNs")
            ? Optional.of(new Setup.Leeway(row.number("leadNs"), row.number("lagNs")))
            : Optional.empty(),
        row.has("copy") ? row.count("copy") : 0,
        row.has("sequence")
            ? Optional.of(new Setup.Sequence(row.number("sequence"), row.number("sequenceStep")))
            : Optional.empty());
  }

  private Setup.Receive receive(Row row) {
    List<Long> packets = row.has("packetsNs") ? row.numbers("packetsNs") : List.of(0L);
    if (packets.isEmpty() || packets.stream().anyMatch(time -> time < 0)) {
      throw new IllegalArgumentException("packetsNs");
    }
    return new Setup.Receive(
        row.text("flow"),
        row.count("fragments"),
        row.positive("periodNs"),
        row.number("firstReleaseNs") + row.number("holdNs") + shift,
        packets,
        row.has("numbered") ? Optional.of(row.flag("numbered")) : Optional.empty(),
        row.has("copies") ? row.count("copies") : 1,
        row.has("duplicateNs") ? row.number("duplicateNs") : 0,
        Optional.empty(),
        0);
  }

  boolean has(String table) {
    return root.has(table);
  }

  /** For the tables that only a spec with unscheduled flows has. */
  void eachIfAny(String table, Consumer<Row> reader, String... labels) throws FileProblem {
    if (has(table)) {
      each(table, reader, labels);
    }
  }

  /** The labels are columns that no device acts on. */
  void each(String table, Consumer<Row> reader, String... labels) throws FileProblem {
    keysRead.add(table);
    if (!(root.get(table) instanceof JsonArray rows)) {
      throw new FileProblem(file, "the table \"" + table + "\" is missing" + SetupReader.REMEDY);
    }
    Set<String> columnsRead = new HashSet<>(List.of(labels));
    for (int index = 0; index < rows.size(); index++) {
      try {
        JsonObject cells = rows.get(index).getAsJsonObject();
        reader.accept(new Row(cells, columnsRead));
        for (String column : cells.keySet()) {
          if (!columnsRead.contains(column)) {
            unknown.add("the column \"" + column + "\" of \"" + table + "\"");
          }
        }
      } catch (IllegalArgumentException
          | IllegalStateException
          | UnsupportedOperationException
          | IndexOutOfBoundsException
          | ArithmeticException e) {
        throw new FileProblem(
            file,
            "row %s of \"%s\" has a missing or unusable value (%s)%s"
                .formatted(index + 1, table, e.getMessage(), SetupReader.REMEDY));
      }
    }
  }

  /** It notes which columns are read. */
  record Row(JsonObject cells, Set<String> read) {
    /** A value of the wrong kind is refused by its column's name. */
    private <T> T cell(String column, Function<JsonElement, T> kind) {
      JsonElement cell = cells.get(column);
      if (cell == null) {
        throw new IllegalArgumentException(column);
      }
      read.add(column);
      try {
        return kind.apply(cell);
      } catch (NumberFormatException | IllegalStateException | UnsupportedOperationException e) {
        throw new IllegalArgumentException(column, e);
      }
    }

    boolean has(String column) {
      return cells.has(column);
    }

    String text(String column) {
      return cell(column, JsonElement::getAsString);
    }

    boolean flag(String column) {
      return cell(column, JsonElement::getAsBoolean);
    }

    long number(String column) {
      return cell(column, JsonElement::getAsLong);
    }

    int count(String column) {
      return Math.toIntExact(number(column));
    }

    int priority() {
      return Objects.checkIndex(count("priority"), Tag.PRIORITIES);
    }

    long positive(String column) {
      long number = number(column);
      if (number <= 0) {
        throw new IllegalArgumentException(column);
      }
      return number;
    }

    List<Long> numbers(String column) {
      return cell(
          column,
          cell -> cell.getAsJsonArray().asList().stream().map(JsonElement::getAsLong).toList());
    }

    /** Whether its class has a bound. */
    boolean isBounded() {
      return switch (text("class")) {
        case "rc", "cbs" -> true;
        case "be" -> false;
        default -> throw new IllegalArgumentException("class");
      };
    }

    Tag tag() {
      return new Tag(text("address"), count("vlan"), priority());
    }

    Tag.Stream stream() {
      return new Tag.Stream(text("address"), count("vlan"));
    }
  }
}

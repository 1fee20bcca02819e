package org.ttestudio.devices;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ttestudio.support.Invocation;

/** A generated configuration, as the kernel's test reads it. */
final class GuestNetwork {
  final String folder;

  private final Map<String, JsonObject> tables = new TreeMap<>();
  private final Map<String, JsonObject> streams = new TreeMap<>();

  /** A row of a device's table. */
  record Row(String device, JsonObject cells) {
    String text(String column) {
      return cells.get(column).getAsString();
    }

    long number(String column) {
      return cells.get(column).getAsLong();
    }

    boolean holds(String column) {
      return cells.get(column).getAsBoolean();
    }

    boolean isOf(Row sent) {
      return text("flow").equals(sent.text("flow"));
    }

    /** For a row of the dispatch table, without its first nanoseconds. */
    boolean isOpenAt(long time, long ignored) {
      long phase = Math.floorMod(time - number("openNs"), number("cycleNs"));
      return phase >= ignored && phase < number("lengthNs");
    }
  }

  GuestNetwork(Path root, String folder, String spec) throws IOException {
    this.folder = "/" + folder;
    Path out = root.resolve(folder);
    Path file = Files.writeString(root.resolve(folder + ".tte"), spec);
    Invocation.of("generate", file, "--out", out, "--format", "tables,taprio").exits(0);
    try (Stream<Path> devices = Files.list(out)) {
      for (Path device : devices.filter(Files::isDirectory).toList()) {
        read(device.resolve("tables.json"), tables);
        read(device.resolve("streams.json"), streams);
      }
    }
  }

  private static void read(Path file, Map<String, JsonObject> into) throws IOException {
    if (Files.exists(file)) {
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      into.put(json.get("device").getAsString(), json);
    }
  }

  Set<String> devices() {
    return tables.keySet();
  }

  /** What the network is to do, for the verdict. */
  List<Row> table(String name) {
    return rows(tables, name);
  }

  /** What applications are told. */
  List<Row> streams(String name) {
    return rows(streams, name);
  }

  private static List<Row> rows(Map<String, JsonObject> files, String name) {
    return files.entrySet().stream()
        .flatMap(
            file ->
                file.getValue().getAsJsonArray(name).asList().stream()
                    .map(row -> new Row(file.getKey(), row.getAsJsonObject())))
        .toList();
  }

  /** Of any class. */
  Row firstSend(String flow) {
    return Stream.of("send", "sendUnscheduled")
        .flatMap(name -> streams(name).stream())
        .filter(row -> row.text("flow").equals(flow))
        .findFirst()
        .orElseThrow();
  }

  Row port(String device, String name) {
    return portWith(device, "port", name);
  }

  /** The other end of the port's cable. */
  Row peer(Row port) {
    return portWith(port.text("neighbour"), "neighbour", port.device());
  }

  private Row portWith(String device, String column, String value) {
    return table("ports").stream()
        .filter(row -> row.device().equals(device) && row.text(column).equals(value))
        .findFirst()
        .orElseThrow();
  }

  long epoch() {
    JsonElement base = streams.values().iterator().next().get("baseTimeNs");
    return base == null ? 0 : base.getAsLong();
  }

  /** The time after which all senders repeat. */
  long span() {
    return streams("send").stream()
        .map(row -> BigInteger.valueOf(row.number("cycleNs")))
        .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)))
        .longValueExact();
  }
}

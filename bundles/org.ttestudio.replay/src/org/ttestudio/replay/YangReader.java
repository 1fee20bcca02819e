package org.ttestudio.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;

/** Reads netconf.xml as a bridge would. */
final class YangReader implements SetupReader {
  private static final int MOST_BYTES = 1_000_000_000;
  private static final long SECOND = 1_000_000_000;

  @Override
  public String format() {
    return "yang";
  }

  @Override
  public Setup read(Path files, Node node, List<String> ports) throws FileProblem {
    Setup setup = new Setup();
    readNetconf(files.resolve("netconf.xml"), ports, setup);
    if (Files.exists(files.resolve("streams.json"))) {
      TablesReader.read(files.resolve("streams.json"), setup);
    }
    return setup;
  }

  private static void readNetconf(Path file, List<String> ports, Setup setup) throws FileProblem {
    try {
      XmlNode root = XmlNode.parse(TextFiles.read(file, MOST_BYTES).text());
      if (root.all("interfaces").isEmpty()) {
        throw new IllegalArgumentException("interfaces");
      }
      for (XmlNode port : root.all("interfaces", "interface")) {
        setup.gates.put(port.value("name"), gates(port));
      }
      for (XmlNode database : root.all("bridges", "bridge", "component", "filtering-database")) {
        readDatabase(database, ports, setup);
      }
    } catch (XMLStreamException e) {
      throw new FileProblem(
          file + ":" + e.getLocation().getLineNumber(),
          "it is not well-formed XML; run 'tte generate' again");
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
      throw new FileProblem(
          file,
          "it has a missing or unusable value (" + e.getMessage() + "); run 'tte generate' again");
    }
  }

  private static Gates gates(XmlNode port) {
    Gates gates =
        new Gates(
            IntStream.range(0, 8)
                .map(
                    priority ->
                        (int)
                            port.number(
                                "bridge-port",
                                "traffic-class",
                                "traffic-class-table",
                                "priority" + priority))
                .toArray());
    for (XmlNode table : port.all("bridge-port", "gate-parameter-table")) {
      if (table.value("gate-enabled").equals("true")) {
        readList(table, gates);
      } else {
        IntStream.range(0, 8).forEach(queue -> gates.open(queue, new Setup.Window(1, 0, 1), ""));
      }
    }
    return gates;
  }

  private static void readList(XmlNode table, Gates gates) {
    long cycle =
        Math.multiplyExact(table.number("admin-cycle-time", "numerator"), SECOND)
            / table.number("admin-cycle-time", "denominator");
    long base =
        table.number("admin-base-time", "seconds") * SECOND
            + table.number("admin-base-time", "nanoseconds");
    long time = 0;
    for (XmlNode entry :
        table.all("admin-control-list", "gate-control-entry").stream()
            .sorted(Comparator.comparingLong(each -> each.number("index")))
            .toList()) {
      Setup.Window window =
          new Setup.Window(cycle, base + time, entry.number("time-interval-value"));
      long open = entry.number("gate-states-value");
      IntStream.range(0, 8)
          .filter(queue -> ((open >> queue) & 1) == 1)
          .forEach(queue -> gates.open(queue, window, ""));
      time += window.length();
    }
    if (time != cycle) {
      throw new IllegalArgumentException(
          "gate intervals of " + time + " ns in a cycle of " + cycle + " ns");
    }
  }

  private static void readDatabase(XmlNode database, List<String> ports, Setup setup) {
    Function<XmlNode, String> port = map -> ports.get((int) map.number("port-ref") - 1);
    setup.checksMembers = true;
    for (XmlNode entry : database.all("vlan-registration-entry")) {
      setup.members.put(
          (int) entry.number("vids"),
          entry.all("port-map").stream().map(port).collect(Collectors.toSet()));
    }
    for (XmlNode entry : database.all("filtering-entry")) {
      int vlan = (int) entry.number("vids");
      // A group address is flooded to every member of its VLAN that the entry does not filter.
      Set<String> open = new TreeSet<>(setup.members.getOrDefault(vlan, Set.of()));
      entry.all("port-map").stream()
          .filter(map -> map.value("static-filtering-entries", "control-element").equals("filter"))
          .map(port)
          .forEach(open::remove);
      setup.forwarding.put(
          new Setup.Stream(entry.value("address").replace('-', ':').toLowerCase(Locale.ROOT), vlan),
          List.copyOf(open));
    }
  }
}

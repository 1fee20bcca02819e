package org.ttestudio.replay.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Setup;

/** Reads netconf.xml, shaping.xml, policing.xml, metering.xml and frer.xml. */
public final class YangReader implements SetupReader {
  /** A service data unit lacks the addresses, the VLAN tag and the checksum. */
  static final int AROUND_THE_UNIT = 20;

  private static final long SECOND = 1_000_000_000;

  /** Elements that name or describe, and do not change where a frame goes or when. */
  private static final Set<String> LABELS =
      Set.of(
          "name",
          "description",
          "type",
          "address",
          "bridge-type",
          "bridge-name",
          "component-name",
          "database-id",
          "bridge-vlan",
          "max-flow-meter-instances",
          "supported-list-max",
          "supported-cycle-max",
          "supported-interval-max");

  @Override
  public String format() {
    return "yang";
  }

  @Override
  public Setup read(Site site) throws FileProblem {
    StreamFilters filters = new StreamFilters(site.epoch());
    YangBridge bridge = new YangBridge(site, filters);
    Setup setup = new Setup(bridge);
    read(site.files().resolve("netconf.xml"), bridge::read, setup.unknown);
    if (Files.exists(site.files().resolve("policing.xml"))) {
      read(
          site.files().resolve("policing.xml"),
          root -> {
            bridge.confirm(root);
            filters.read(root);
          },
          setup.unknown);
    } else {
      setup.canPolice = !bridge.isDraft();
    }
    if (Files.exists(site.files().resolve("shaping.xml"))) {
      read(site.files().resolve("shaping.xml"), bridge::readShapers, setup.unknown);
    }
    if (Files.exists(site.files().resolve("metering.xml"))) {
      read(
          site.files().resolve("metering.xml"),
          root -> {
            bridge.confirm(root);
            filters.readMeters(root);
          },
          setup.unknown);
    }
    JsonTables.readStreams(site, setup);
    Path frer = site.files().resolve("frer.xml");
    if (Files.exists(frer)) {
      readFrer(frer, bridge, setup);
    }
    return setup;
  }

  private static void readFrer(Path file, YangBridge bridge, Setup setup) throws FileProblem {
    Frer frer = new Frer();
    read(
        file,
        root -> {
          bridge.confirm(root);
          frer.read(root);
        },
        setup.unknown);
    setup.frer = Optional.of(frer);
    for (String flow :
        frer.miscopied(
            Stream.concat(setup.sends.stream(), setup.offers.stream().map(Setup.Offer::asSend))
                .toList())) {
      setup.unknown.add(
          file
              + ": it does not make the numbered copies of "
              + flow
              + " that streams.json lists"
              + REMEDY);
    }
  }

  @Override
  public Map<String, Gates> gates(Site site) throws FileProblem {
    List<XmlNode> ports = new ArrayList<>();
    read(
        site.files().resolve("netconf.xml"),
        root -> ports.addAll(root.all("interfaces", "interface")),
        new ArrayList<>());
    Map<String, Gates> gates = new HashMap<>();
    for (XmlNode port : ports) {
      try {
        Gates own = new YangPort(port, site.epoch()).gates;
        Map<String, Integer> unread = new HashMap<>();
        port.collectUnread(LABELS, unread);
        if (unread.isEmpty()) {
          gates.put(port.value("name"), own);
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException ignored) {
        // The other ports' lists still stand.
      }
    }
    return gates;
  }

  @Override
  public List<String> unread(Site site) {
    return Files.exists(site.files().resolve("netconf-edit.xml"))
        ? List.of("the files *-edit.xml, which repeat the others as NETCONF edits")
        : List.of();
  }

  private static void read(Path file, Consumer<XmlNode> reader, List<String> unknown)
      throws FileProblem {
    try {
      XmlNode root = XmlNode.parse(TextFiles.read(file, MOST_BYTES).text());
      reader.accept(root);
      Map<String, Integer> unread = new LinkedHashMap<>();
      root.collectUnread(LABELS, unread);
      unread.forEach((what, line) -> unknown.add(SetupReader.unknown(file + ":" + line, what)));
    } catch (XMLStreamException e) {
      throw new FileProblem(
          file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber()),
          "it is not well-formed XML" + REMEDY);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
      throw new FileProblem(
          file, "it has a missing or unusable value (" + e.getMessage() + ")" + REMEDY);
    }
  }

  /** Of a control list, in nanoseconds. */
  static long cycle(XmlNode list) {
    return Math.multiplyExact(list.number("admin-cycle-time", "numerator"), SECOND)
        / list.number("admin-cycle-time", "denominator");
  }

  static long base(XmlNode list, String nanoseconds) {
    return Math.multiplyExact(list.number("admin-base-time", "seconds"), SECOND)
        + list.number("admin-base-time", nanoseconds);
  }

  static List<XmlNode> sorted(List<XmlNode> entries, String key) {
    record Keyed(long key, XmlNode node) {}
    List<Keyed> keyed = new ArrayList<>();
    entries.forEach(entry -> keyed.add(new Keyed(entry.number(key), entry)));
    keyed.sort(Comparator.comparingLong(Keyed::key));
    return keyed.stream().map(Keyed::node).toList();
  }

  static String address(String written) {
    return written.replace('-', ':').toLowerCase(Locale.ROOT);
  }

  /** The largest frame, given the largest service data unit or 0 for any. */
  static int mostBytes(long unit) {
    return unit == 0
        ? Policing.ANY_SIZE
        : (int) Math.min(Policing.ANY_SIZE, unit + AROUND_THE_UNIT);
  }
}

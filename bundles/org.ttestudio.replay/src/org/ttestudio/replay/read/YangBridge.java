package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.io.folder.Installation.Port;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Switching;
import org.ttestudio.replay.device.Tag;

/** A device that behaves as IEEE 802.1Q says, given its netconf.xml. */
final class YangBridge implements Switching {
  private static final int DEFAULT_VLAN = 1;

  private final SetupReader.Site site;
  private final StreamFilters filters;
  private final Map<String, YangPort> ports = new HashMap<>();

  /** For each VLAN, its ports and whether each sends with a tag. */
  private final Map<Integer, Map<String, Boolean>> members = new HashMap<>();

  /** The ports that an entry filters. A group address is flooded to all others of its VLAN. */
  private final Map<Tag.Stream, List<String>> filtered = new HashMap<>();

  YangBridge(SetupReader.Site site, StreamFilters filters) {
    this.site = site;
    this.filters = filters;
    // A new switch has every port in the default VLAN.
    site.ports().forEach(port -> membersOf(DEFAULT_VLAN).put(port.name(), false));
  }

  void read(XmlNode root) {
    if (!root.has("interfaces")) {
      throw new IllegalArgumentException("interfaces");
    }
    for (XmlNode port : root.all("interfaces", "interface")) {
      ports.put(port.value("name"), new YangPort(port, site.epoch()));
    }
    for (XmlNode database : root.all("bridges", "bridge", "component", "filtering-database")) {
      database.all("vlan-registration-entry").forEach(this::readRegistration);
      database.all("filtering-entry").forEach(this::readFiltering);
    }
  }

  /** Another file may repeat the cycles of the gates, and must not change them. */
  void confirm(XmlNode root) {
    for (XmlNode repeated : root.all("interfaces", "interface")) {
      YangPort port = ports.get(repeated.value("name"));
      for (XmlNode table : repeated.all("bridge-port", "gate-parameter-table")) {
        if (port == null || port.cycle != YangReader.cycle(table)) {
          throw new IllegalArgumentException(
              "the cycle of " + repeated.value("name") + " differs from that in netconf.xml");
        }
      }
    }
  }

  void readShapers(XmlNode root) {
    confirm(root);
    for (XmlNode shaped : root.all("interfaces", "interface")) {
      YangPort port = ports.get(shaped.value("name"));
      if (port == null) {
        throw new IllegalArgumentException("netconf.xml has no " + shaped.value("name"));
      }
      port.readShapers(shaped);
    }
  }

  boolean isDraft() {
    return ports.values().stream().anyMatch(port -> port.isDraft);
  }

  private void readRegistration(XmlNode entry) {
    entry.expect("entry-type", "static");
    Map<String, Boolean> own = membersOf((int) entry.number("vids"));
    for (XmlNode map : entry.all("port-map")) {
      String kind = "static-vlan-registration-entries";
      boolean tagged = map.value(kind, "vlan-transmitted").equals("tagged");
      if (map.value(kind, "registrar-admin-control").startsWith("fixed")) {
        own.put(portOf(map), tagged);
      } else {
        own.remove(portOf(map));
      }
    }
  }

  private void readFiltering(XmlNode entry) {
    entry.expect("entry-type", "static");
    List<String> closed = new ArrayList<>();
    for (XmlNode map : entry.all("port-map")) {
      String port = portOf(map);
      if (map.value("static-filtering-entries", "control-element").equals("filter")) {
        closed.add(port);
      }
    }
    filtered.put(
        new Tag.Stream(YangReader.address(entry.value("address")), (int) entry.number("vids")),
        closed);
  }

  private Map<String, Boolean> membersOf(int vlan) {
    return members.computeIfAbsent(vlan, unused -> new LinkedHashMap<>());
  }

  private String portOf(XmlNode map) {
    long number = map.number("port-ref");
    for (Port port : site.ports()) {
      if (port.number() == number) {
        return port.name();
      }
    }
    throw new IllegalArgumentException("the device has no port " + number);
  }

  @Override
  public Optional<Entry> enter(String name, Tag onWire) {
    YangPort port = ports.get(name);
    boolean untagged = onWire.vlan() == Tag.UNTAGGED;
    if (port == null || !(untagged ? port.admitsUntagged : port.admitsTagged)) {
      return Optional.empty();
    }
    if (!site.node().forwards()) {
      return Optional.of(new Entry(Policing.NONE, onWire, 0, List.of(), true));
    }
    Tag tag = untagged ? new Tag(onWire.address(), port.defaultVlan, port.defaultPriority) : onWire;
    Map<String, Boolean> vlan = members.getOrDefault(tag.vlan(), Map.of());
    if (port.filtersIngress && !vlan.containsKey(name)) {
      return Optional.empty();
    }
    StreamFilters.Treatment treatment = filters.treat(name, tag);
    if (!treatment.policing().everPasses()) {
      return Optional.empty();
    }
    List<String> exits = new ArrayList<>(vlan.keySet());
    exits.remove(name);
    exits.removeAll(filtered.getOrDefault(tag.stream(), List.of()));
    return Optional.of(
        new Entry(treatment.policing(), tag, treatment.rank().orElse(tag.priority()), exits, true));
  }

  @Override
  public Optional<Exit> leave(String name, Tag tag, int rank) {
    YangPort port = ports.get(name);
    Boolean tagged =
        site.node().forwards()
            ? members.getOrDefault(tag.vlan(), Map.of()).get(name)
            : Boolean.TRUE;
    if (port == null || tagged == null) {
      return Optional.empty();
    }
    int queue = port.queueOfPriority[rank];
    return Optional.of(
        new Exit(
            Policing.NONE.atMost(port.mostBytes[queue]),
            tagged ? tag : tag.inVlan(Tag.UNTAGGED),
            queue));
  }

  @Override
  public int queue(String name, int priority) {
    YangPort port = ports.get(name);
    return port == null ? 0 : port.queueOfPriority[priority];
  }

  @Override
  public Optional<Shaper> shaper(String name, int queue) {
    return Optional.ofNullable(ports.get(name)).map(port -> port.shapers.get(queue));
  }

  @Override
  public Gates gates(String name) {
    YangPort port = ports.get(name);
    return port == null ? Gates.OPEN : port.gates;
  }
}

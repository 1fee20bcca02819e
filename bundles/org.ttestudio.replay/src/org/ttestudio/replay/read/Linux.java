package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Switching;
import org.ttestudio.replay.device.Tag;

/** A Linux device: a frame meets its port's filters, then a VLAN interface or else the bridge. */
final class Linux implements Switching {
  private static final int HEADER_TAG_AND_CHECKSUM = 22;

  private static final Pattern GROUP = Pattern.compile(".[13579bdf]");

  final Map<String, LinuxPort> ports = new LinkedHashMap<>();

  /** The bridge's multicast database. */
  final Map<Tag.Stream, List<String>> groups = new HashMap<>();

  boolean bridgeIsUp;

  Linux(SetupReader.Site site) {
    site.ports().forEach(port -> ports.put(port.name(), new LinuxPort(site.epoch())));
  }

  @Override
  public Optional<Entry> enter(String name, Tag tag) {
    LinuxPort port = port(name);
    // Linux does not take a frame's rank from its tag.
    TcFilters.Fate fate = port.ingress.apply(tag, 0);
    if (!port.isUp || (fate.isGone && fate.copies.isEmpty())) {
      return Optional.empty();
    }
    LinuxPort.VlanInterface own = fate.isGone ? null : port.interfaces.get(tag.vlan());
    List<String> exits = new ArrayList<>(fate.copies);
    Tag inside = tag;
    if (!fate.isGone && own == null && port.isBridged && bridgeIsUp) {
      inside = tag.vlan() == Tag.UNTAGGED ? tag.inVlan(port.defaultVlan) : tag;
      if (port.vlans.containsKey(inside.vlan())) {
        exits.addAll(bridged(name, inside));
      }
    }
    boolean local = own != null && own.isUp && own.groups.contains(tag.address());
    return Optional.of(new Entry(fate.policing, inside, fate.rank, exits, local));
  }

  private List<String> bridged(String from, Tag tag) {
    List<String> known = groups.get(tag.stream());
    boolean isGroup = GROUP.matcher(tag.address()).lookingAt();
    String flag =
        tag.address().equals(Tag.BROADCAST) ? "bcast_flood" : isGroup ? "mcast_flood" : "flood";
    List<String> exits = new ArrayList<>();
    ports.forEach(
        (name, port) -> {
          if (!name.equals(from)
              && port.vlans.containsKey(tag.vlan())
              && (known == null ? !port.switchedOff.contains(flag) : known.contains(name))) {
            exits.add(name);
          }
        });
    return exits;
  }

  @Override
  public Optional<Exit> leave(String name, Tag inside, int rank) {
    LinuxPort port = ports.get(name);
    if (port == null || !port.isUp) {
      return Optional.empty();
    }
    return queue(
        port,
        port.vlans.getOrDefault(inside.vlan(), true) ? inside : inside.inVlan(Tag.UNTAGGED),
        rank);
  }

  /** An application picks the VLAN by its interface, and gives the priority as its socket's. */
  @Override
  public Optional<Exit> send(String name, Tag tag) {
    LinuxPort port = port(name);
    LinuxPort.VlanInterface own = port.interfaces.get(tag.vlan());
    if (own == null || !own.isUp || !port.isUp) {
      return Optional.empty();
    }
    int priority = own.priorities.getOrDefault(tag.priority(), 0);
    return queue(port, new Tag(tag.address(), own.vlan, priority), tag.priority());
  }

  private static Optional<Exit> queue(LinuxPort port, Tag tag, int rank) {
    TcFilters.Fate fate = port.egress.apply(tag, rank);
    return fate.isGone
        ? Optional.empty()
        : Optional.of(new Exit(fate.policing, tag, port.qdiscs.queue(fate.rank)));
  }

  @Override
  public Gates gates(String name) {
    return port(name).qdiscs.gates();
  }

  @Override
  public int queue(String name, int priority) {
    return port(name).qdiscs.queue(priority);
  }

  @Override
  public Optional<Shaper> shaper(String name, int queue) {
    return port(name).qdiscs.shaper(queue);
  }

  @Override
  public int mostBytes(String name) {
    return port(name).mtu + HEADER_TAG_AND_CHECKSUM;
  }

  private LinuxPort port(String name) {
    return Objects.requireNonNull(ports.get(name));
  }
}

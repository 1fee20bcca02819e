package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.read.Command.NotUnderstood;

/** Carries out the commands ip, bridge and tc, as far as the scripts use them. */
final class LinuxCommands {
  private static final Set<String> PORT_FLAGS =
      Set.of("learning", "flood", "mcast_flood", "bcast_flood");

  private final Linux linux;
  private final long epoch;
  private final Map<String, LinuxPort.VlanInterface> interfaces = new HashMap<>();
  private String bridge = "";

  /** That which a port gets on joining the bridge. */
  private int defaultVlan;

  LinuxCommands(Linux linux, long epoch) {
    this.linux = linux;
    this.epoch = epoch;
  }

  /** Throws an {@link IllegalArgumentException} at the first word that it does not understand. */
  void run(Command command) {
    if (command.take("tc", "filter")) {
      addFilter(command);
    } else if (command.take("tc", "qdisc", "add")) {
      LinuxPort port = port(command.after("dev"));
      command.expect("clsact");
      port.takesFilters = true;
    } else if (command.take("tc", "qdisc", "replace")) {
      port(command.after("dev")).qdiscs.replace(command);
    } else if (command.take("ip", "link", "add", "name")) {
      addBridge(command);
    } else if (command.take("ip", "link", "add", "link")) {
      addInterface(port(command.word()), command);
    } else if (command.take("ip", "link", "set")) {
      setLink(command.after("dev"), command);
    } else if (command.take("ip", "maddress", "add")) {
      String address = command.word().toLowerCase(Locale.ROOT);
      known(interfaces, command.after("dev")).groups.add(address);
    } else if (command.take("bridge")) {
      setBridge(command);
    } else if (command.take("release")) {
      port(command.word()).release();
    } else if (command.take("await")) {
      port(command.word());
    } else if (command.take("forget")) {
      forget();
    } else {
      throw new NotUnderstood(command.word());
    }
    command.expectEnd();
  }

  private void forget() {
    linux.ports.replaceAll((name, port) -> new LinuxPort(epoch));
    linux.groups.clear();
    linux.bridgeIsUp = false;
    interfaces.clear();
    bridge = "";
  }

  private void addFilter(Command command) {
    if (!command.take("replace")) {
      command.expect("add");
    }
    LinuxPort port = port(command.after("dev"));
    if (!port.takesFilters) {
      throw new NotUnderstood("its port has no clsact");
    }
    if (command.take("ingress")) {
      port.ingress.add(command);
    } else {
      command.expect("egress");
      port.egress.add(command);
    }
  }

  private void addBridge(Command command) {
    bridge = command.word();
    command.after("address");
    command.expect("type", "bridge", "vlan_filtering", "1");
    defaultVlan = command.take("vlan_default_pvid") ? command.count() : 1;
    command.expect("mcast_snooping", "1");
  }

  private void addInterface(LinuxPort port, Command command) {
    String name = command.after("name");
    command.expect("type", "vlan", "id");
    LinuxPort.VlanInterface added = new LinuxPort.VlanInterface(command.count());
    boolean maps = command.take("egress-qos-map");
    while (maps && command.hasMore()) {
      String[] pair = command.word().split(":", 2);
      added.priorities.put(
          Integer.parseInt(pair[0]), Objects.checkIndex(Integer.parseInt(pair[1]), Tag.PRIORITIES));
    }
    port.interfaces.put(added.vlan, added);
    interfaces.put(name, added);
  }

  private void setLink(String name, Command command) {
    if (!linux.ports.containsKey(name)) {
      command.expect("up");
      if (name.equals(bridge)) {
        linux.bridgeIsUp = true;
      } else {
        known(interfaces, name).isUp = true;
      }
      return;
    }
    LinuxPort port = port(name);
    if (command.take("master", bridge)) {
      port.isBridged = true;
      if (defaultVlan != Tag.UNTAGGED) {
        port.defaultVlan = defaultVlan;
        port.vlans.put(defaultVlan, false);
      }
    }
    if (command.take("mtu")) {
      port.mtu = command.count();
    }
    if (command.take("txqueuelen")) {
      // The replay's queues have no limit but the buffer.
      command.number();
    }
    port.isUp |= command.take("up");
  }

  private void setBridge(Command command) {
    if (command.take("mdb", "add", "dev", bridge)) {
      String name = command.after("port");
      bridged(name);
      String address = command.after("grp").toLowerCase(Locale.ROOT);
      command.expect("permanent", "vid");
      linux
          .groups
          .computeIfAbsent(new Tag.Stream(address, command.count()), unused -> new ArrayList<>())
          .add(name);
    } else if (command.take("link", "set")) {
      LinuxPort port = bridged(command.after("dev"));
      while (command.hasMore()) {
        String flag = command.word();
        if (!PORT_FLAGS.contains(flag) || !command.take("off")) {
          throw new NotUnderstood(flag);
        }
        port.switchedOff.add(flag);
      }
    } else if (command.take("vlan", "add", "dev", bridge)) {
      // This joins the device's own host to the VLAN, which forwards nothing.
      command.after("vid");
      command.expect("pvid", "untagged", "self");
    } else {
      command.expect("vlan", "add");
      LinuxPort port = bridged(command.after("dev"));
      int vlan = Integer.parseInt(command.after("vid"));
      if (command.take("pvid")) {
        port.defaultVlan = vlan;
      }
      port.vlans.put(vlan, !command.take("untagged"));
    }
  }

  private LinuxPort bridged(String name) {
    if (!port(name).isBridged) {
      throw new NotUnderstood(name + " is not in the bridge");
    }
    return port(name);
  }

  private LinuxPort port(String name) {
    return known(linux.ports, name);
  }

  private static <T> T known(Map<String, T> interfaces, String name) {
    T found = interfaces.get(name);
    if (found == null) {
      throw new NotUnderstood("there is no interface " + name);
    }
    return found;
  }
}

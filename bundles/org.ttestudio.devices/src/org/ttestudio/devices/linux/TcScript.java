package org.ttestudio.devices.linux;

import java.util.List;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.io.folder.Installation.Port;

/** The text of a shell script, with the words that the scripts share. */
final class TcScript {
  /** Filters are tried in ascending order of preference. Those below this one are for policing. */
  static final int FIRST_FORWARDING_PREFERENCE = 100;

  /** A chip that took some of the filters and not others would change what they mean. */
  static final String FLOWER = "flower skip_hw";

  static final int CHECKSUM = 4;

  /** No action or qdisc counts these bytes of a frame. */
  static final int TAG_AND_CHECKSUM = 8;

  /** At ingress, a gate or a meter does not count these either. */
  static final int HEADER = 14;

  static final int PREAMBLE_AND_GAP = 20;

  private static final int USUAL_MTU = 1500;

  private final StringBuilder text = new StringBuilder();

  TcScript(String head) {
    text.append("#!/bin/sh\n").append(head);
  }

  void section(String comment) {
    line("\n# " + comment);
  }

  void line(String command) {
    text.append(command).append('\n');
  }

  /** One command, continued over several lines. */
  void lines(List<String> parts) {
    line(String.join(" \\\n  ", parts));
  }

  /** That of the device's ports. */
  static int mtu(Device device) {
    return Math.max(USUAL_MTU, device.deployment.problem().mtu() - HEADER - TAG_AND_CHECKSUM);
  }

  static String quoted(Port port) {
    return "'" + port.name().replace("'", "'\\''") + "'";
  }

  static String dev(Port port) {
    return "dev " + quoted(port);
  }

  static String inVlan(int vlan) {
    return "protocol 802.1Q " + FLOWER + " vlan_id " + vlan;
  }

  /** The protocol, kind and keys of the filter that picks the stream out. */
  static String match(TaggedStream stream) {
    return inVlan(stream.vlan())
        + " vlan_prio "
        + stream.priority()
        + " dst_mac "
        + stream.address();
  }

  String text() {
    return text.toString();
  }
}

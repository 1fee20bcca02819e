package org.ttestudio.dsl.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.DeviceAttribute;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.SpecPackage;

/** The device attributes that apply to each node. */
public final class DeviceAttributes {
  private final Map<Node, List<DeviceAttribute>> own = new HashMap<>();
  private final List<DeviceAttribute> defaults = new ArrayList<>();

  public DeviceAttributes(Network network) {
    for (Device device : Attributes.all(network.getStatements(), Device.class)) {
      if (isForAll(device)) {
        defaults.addAll(device.getAttributes());
      }
      device.getNodes().stream()
          .distinct()
          .forEach(
              node ->
                  own.computeIfAbsent(node, unused -> new ArrayList<>())
                      .addAll(device.getAttributes()));
    }
  }

  /** Whether it names no node. The text tells, since the model leaves unknown nodes out. */
  public static boolean isForAll(Device device) {
    return NodeModelUtils.findNodesForFeature(device, SpecPackage.Literals.DEVICE__NODES).isEmpty();
  }

  /** Those of {@code devices}. */
  public List<DeviceAttribute> defaults() {
    return defaults;
  }

  /** Those of the {@code device} statements that name the node. */
  public List<DeviceAttribute> own(Node node) {
    return own.getOrDefault(node, List.of());
  }

  /** Its own come first, and so win. */
  public List<DeviceAttribute> of(Node node) {
    return Stream.concat(own(node).stream(), defaults.stream()).toList();
  }

  /** An address in lower case and with colons. */
  public static String normal(Address address) {
    return address.getValue().toLowerCase(Locale.ROOT).replace('-', ':');
  }
}

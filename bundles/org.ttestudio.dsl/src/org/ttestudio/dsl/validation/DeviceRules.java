package org.ttestudio.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.CutThrough;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Ports;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;
import org.ttestudio.model.spec.VlanRange;

/**
 * The rules on what the configuration of devices needs: limits, addresses, port names and VLAN ids.
 */
final class DeviceRules {
  private static final Pattern ADDRESS = Pattern.compile("[0-9a-f]{2}(:[0-9a-f]{2}){5}");
  private static final Pattern PORT = Pattern.compile("[A-Za-z][A-Za-z0-9_./:-]{0,63}");

  private final Reporter reporter;
  private final RepeatRules repeats;
  private final QuantityRules quantities;
  private final Set<String> addresses = new HashSet<>();
  private final Map<Direction, String> portNames = new HashMap<>();
  private final Map<List<Object>, Node> portUses = new HashMap<>();

  DeviceRules(Reporter reporter, RepeatRules repeats, QuantityRules quantities) {
    this.reporter = reporter;
    this.repeats = repeats;
    this.quantities = quantities;
  }

  void check(Network network, Set<Statement> unresolved) {
    DeviceAttributes devices = new DeviceAttributes(network);
    repeats.checkKinds(devices.defaults());
    Attributes.nodes(network).stream().map(devices::own).distinct().forEach(repeats::checkKinds);
    for (Statement statement : network.getStatements()) {
      if (statement instanceof Device device) {
        Attributes.all(device.getAttributes(), Quantity.class).forEach(quantities::check);
        Attributes.find(device.getAttributes(), CutThrough.class)
            .ifPresent(size -> checkCutThrough(device, size));
        Attributes.find(device.getAttributes(), Address.class)
            .ifPresent(
                address ->
                    checkAddress(
                        address,
                        false,
                        device.getNodes().size() == 1 || unresolved.contains(device)));
      } else if (statement instanceof Flow flow) {
        Attributes.find(flow.getAttributes(), Address.class)
            .ifPresent(address -> checkAddress(address, true, true));
      } else if (statement instanceof Link link && !unresolved.contains(link)) {
        Attributes.find(link.getAttributes(), Ports.class)
            .ifPresent(ports -> checkPorts(link, ports));
      } else if (statement instanceof VlanRange range) {
        checkVlans(range);
      }
    }
  }

  private void checkCutThrough(Device device, CutThrough size) {
    device.getNodes().stream()
        .filter(node -> !Attributes.forwards(node))
        .findFirst()
        .ifPresent(
            node -> {
              Span span = Span.of(size);
              String message =
                  node.getName()
                      + " is an end system, which forwards nothing and so cannot cut through; name only switches here, or declare it as a switch";
              if (device.getNodes().stream().anyMatch(Attributes::forwards)) {
                reporter.error(span, message);
              } else {
                reporter.error(
                    span,
                    message,
                    new Fix(
                        "Remove it",
                        device.getAttributes().size() == 1 ? Span.of(device) : span,
                        ""));
              }
            });
  }

  private void checkVlans(VlanRange range) {
    if (quantities.check(range.getFirst())
        && quantities.check(range.getLast())
        && range.getFirst().getAmount().compareTo(range.getLast().getAmount()) > 0) {
      reporter.error(Span.of(range), "this range of VLAN ids is empty; give the lower id first");
    }
  }

  private void checkAddress(Address address, boolean ofFlow, boolean hasOneOwner) {
    String value = DeviceAttributes.normal(address);
    Span span = Span.of(address, SpecPackage.Literals.ADDRESS__VALUE);
    String sample = ofFlow ? "\"03:00:00:00:00:01\"" : "\"02:00:00:00:00:01\"";
    if (!ADDRESS.matcher(value).matches()) {
      reporter.error(
          span, "this is no MAC address; write six bytes in hexadecimal, as in " + sample);
    } else if ((Integer.parseInt(value.substring(0, 2), 16) % 2 == 1) != ofFlow) {
      reporter.error(
          span,
          (ofFlow
                  ? "a flow needs a group address, whose first byte is odd"
                  : "a device needs an individual address, whose first byte is even")
              + "; for example "
              + sample);
    } else if (value.startsWith("01:80:c2:00:00:0") || value.equals("ff:ff:ff:ff:ff:ff")) {
      reporter.error(
          span, "bridges give this address a meaning of their own; use one such as " + sample);
    } else if (!hasOneOwner || !addresses.add(value)) {
      reporter.error(span, "an address belongs to one device or flow; give each its own");
    }
  }

  private void checkPorts(Link link, Ports ports) {
    Direction direction = new Direction(link.getFrom(), link.getTo());
    checkPort(direction, ports.getNear(), Span.of(ports, SpecPackage.Literals.PORTS__NEAR));
    checkPort(
        direction.reversed(), ports.getFar(), Span.of(ports, SpecPackage.Literals.PORTS__FAR));
  }

  private void checkPort(Direction towards, String name, Span span) {
    Node neighbour =
        portUses.computeIfAbsent(List.of(towards.from(), name), unused -> towards.to());
    String known = portNames.computeIfAbsent(towards, unused -> name);
    if (!PORT.matcher(name).matches()) {
      reporter.error(
          span,
          "a port's name starts with a letter, and has up to 64 letters, digits and signs out of _./:-");
    } else if (!neighbour.equals(towards.to())) {
      reporter.error(
          span,
          "this port of "
              + towards.from().getName()
              + " already leads to "
              + neighbour.getName()
              + "; name another");
    } else if (!known.equals(name)) {
      reporter.error(
          span,
          "both directions of a cable share a port, and this one is already called "
              + known
              + "; use one name");
    }
  }
}

package org.ttestudio.dsl.validation;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.BaseTime;
import org.ttestudio.model.spec.BridgeName;
import org.ttestudio.model.spec.ComponentName;
import org.ttestudio.model.spec.CutThrough;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.DeviceAttribute;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.PortNumber;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;
import org.ttestudio.model.spec.VlanRange;

/** The rules on what the configuration of devices needs: limits, addresses, names and VLAN ids. */
final class DeviceRules {
  private static final Pattern ADDRESS = Pattern.compile("[0-9a-f]{2}(:[0-9a-f]{2}){5}");
  private static final int LONGEST_BRIDGE_NAME = 32;

  private final Reporter reporter;
  private final RepeatRules repeats;
  private final QuantityRules quantities;
  private final Set<String> addresses = new HashSet<>();

  DeviceRules(Reporter reporter, RepeatRules repeats, QuantityRules quantities) {
    this.reporter = reporter;
    this.repeats = repeats;
    this.quantities = quantities;
  }

  void check(Network network, Set<Statement> unresolved, Damage damage) {
    DeviceAttributes devices = new DeviceAttributes(network);
    repeats.checkKinds(devices.defaults());
    Attributes.nodes(network).stream().map(devices::own).distinct().forEach(repeats::checkKinds);
    for (Statement statement : network.getStatements()) {
      if (statement instanceof Device device) {
        Attributes.all(device.getAttributes(), Quantity.class).stream()
            .filter(quantity -> !(quantity instanceof PortNumber))
            .forEach(quantities::check);
        device.getAttributes().forEach(this::checkYangName);
        Attributes.find(device.getAttributes(), BaseTime.class)
            .ifPresent(time -> checkBaseTime(device, time));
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
        if (!unresolved.contains(flow)) {
          Attributes.find(flow.getAttributes(), Priority.class)
              .ifPresent(priority -> checkQueue(flow, priority, devices));
        }
      } else if (statement instanceof VlanRange range) {
        checkVlans(range);
      }
    }
    new PortRules(reporter, repeats, quantities).check(network, devices, unresolved, damage);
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
    if (!quantities.check(range.getFirst()) || !quantities.check(range.getLast())) {
      return;
    }
    int first = range.getFirst().getAmount().intValueExact();
    int last = range.getLast().getAmount().intValueExact();
    if (first > last) {
      reporter.error(Span.of(range), "this range of VLAN ids is empty; give the lower id first");
    } else if (last == 1) {
      reporter.warning(
          Span.of(range),
          "VLAN 1 is kept for other traffic, but this range leaves the flows no other; use ids from 2, as in: vlans 100 to 199");
    } else if (first == 1) {
      Span span = Span.of(range.getFirst());
      reporter.warning(
          span,
          "VLAN 1 is kept for other traffic, so this range starts at 2; write 2",
          Fix.replace(span, "2"));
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
      reporter.error(
          span,
          "an address belongs to one device or flow; give each its own"
              + (ofFlow
                  ? ", or for separate ways write one flow with 'copies 2' and no route"
                  : ""));
    }
  }

  private void checkBaseTime(Device device, BaseTime time) {
    if (!DeviceAttributes.isForAll(device)) {
      reporter.error(
          Span.of(time),
          "all devices share one base time; move it to a 'devices' statement, as in: devices basetime 0 s");
    }
  }

  /** A bridge has a name-type of ieee802-dot1q-types for its name, and a component any string. */
  private void checkYangName(DeviceAttribute attribute) {
    if (attribute instanceof BridgeName bridge) {
      Span span = Span.of(bridge, SpecPackage.Literals.BRIDGE_NAME__VALUE);
      if (bridge.getValue().codePoints().count() > LONGEST_BRIDGE_NAME) {
        reporter.error(
            span, "YANG allows a bridge's name " + LONGEST_BRIDGE_NAME + " characters; shorten it");
      } else {
        checkYangString("bridge", bridge.getValue(), span);
      }
    } else if (attribute instanceof ComponentName component) {
      checkYangString(
          "component",
          component.getValue(),
          Span.of(component, SpecPackage.Literals.COMPONENT_NAME__VALUE));
    }
  }

  private void checkYangString(String owner, String name, Span span) {
    if (name.isBlank()) {
      reporter.error(
          span,
          "the "
              + owner
              + "'s name is empty; write the one that the device uses, or remove '"
              + owner
              + "'");
      return;
    }
    name.codePoints()
        .filter(DeviceRules::isNoText)
        .findFirst()
        .ifPresent(
            code ->
                reporter.error(
                    span,
                    String.format(
                        Locale.ROOT,
                        "the %s's name cannot hold the character U+%04X; remove it",
                        owner,
                        code)));
  }

  /** Control characters, halves of surrogate pairs, and what Unicode calls noncharacters. */
  private static boolean isNoText(int code) {
    return Character.isISOControl(code)
        || Character.getType(code) == Character.SURROGATE
        || (code >= 0xFDD0 && code <= 0xFDEF)
        || (code & 0xFFFE) == 0xFFFE;
  }

  /** A priority without a queue of its own would share queue 0 with other traffic. */
  private void checkQueue(Flow flow, Priority priority, DeviceAttributes devices) {
    Optional<Queues> queues =
        Attributes.find(devices.of(flow.getSource()), Queues.class)
            .filter(QuantityRules::isValidCount);
    if (queues.isEmpty() || !QuantityRules.isValidCount(priority)) {
      return;
    }
    int has = queues.get().getAmount().intValueExact();
    int value = priority.getAmount().intValueExact();
    int lowest = Language.MOST_QUEUES + 1 - has;
    // Best effort may share queue 0.
    if (value < lowest && !FlowClasses.of(flow).equals(FlowClasses.BEST_EFFORT)) {
      String source = flow.getSource().getName();
      reporter.warning(
          Span.ofValue(priority),
          "priority "
              + value
              + " has no queue of its own on "
              + source
              + ", which has "
              + has
              + " queues, so flow "
              + flow.getName()
              + " cannot be admitted; use priority "
              + lowest
              + (lowest < Language.HIGHEST_PRIORITY ? " or above" : "")
              + ", or give "
              + source
              + " "
              + (Language.MOST_QUEUES + 1 - value)
              + " queues");
    }
  }
}

package org.ttestudio.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.dsl.meaning.NodePorts;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.PortNumber;
import org.ttestudio.model.spec.Ports;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;

/** The rules on the names and numbers of ports. */
final class PortRules {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_./:-]{0,63}");
  private static final int MOST_LISTED = 12;

  private final Reporter reporter;
  private final RepeatRules repeats;
  private final QuantityRules quantities;
  private final Map<Direction, String> names = new HashMap<>();
  private final Map<List<Object>, Node> uses = new HashMap<>();
  private final Map<Node, Map<String, Span>> numericNames = new HashMap<>();
  private final Set<PortNumber> validNumbers = new HashSet<>();

  /** Whether a mistake that has its own message may have cost a device a port. */
  private boolean portsMayBeMissing;

  /** The same for a port's number. */
  private boolean numbersMayBeMissing;

  PortRules(Reporter reporter, RepeatRules repeats, QuantityRules quantities) {
    this.reporter = reporter;
    this.repeats = repeats;
    this.quantities = quantities;
  }

  void check(Network network, DeviceAttributes devices, Set<Statement> unresolved, Damage damage) {
    portsMayBeMissing = damage.mayHave("link");
    numbersMayBeMissing = damage.mayHave("device");
    for (Statement statement : network.getStatements()) {
      if (statement instanceof Link link) {
        portsMayBeMissing |= unresolved.contains(link) || damage.isCutShort(link);
        if (!unresolved.contains(link)) {
          Attributes.find(link.getAttributes(), Ports.class)
              .ifPresent(ports -> checkNames(link, ports));
        }
      } else if (statement instanceof Device device) {
        numbersMayBeMissing |= unresolved.contains(device) || damage.isCutShort(device);
        Attributes.all(device.getAttributes(), PortNumber.class)
            .forEach(port -> checkValue(device, port));
      }
    }
    NodePorts ports = new NodePorts(network);
    for (Node node : Attributes.nodes(network)) {
      List<PortNumber> stated = Attributes.all(devices.own(node), PortNumber.class);
      Map<Integer, String> owners = checkNumericNames(node, stated);
      if (!stated.isEmpty()) {
        checkStated(node, stated, new LinkedHashSet<>(ports.names(node).values()), owners);
      }
    }
  }

  private void checkNames(Link link, Ports ports) {
    Direction direction = new Direction(link.getFrom(), link.getTo());
    if (isRenamed(direction, ports.getNear()) && isRenamed(direction.reversed(), ports.getFar())) {
      refuseName(
          Span.of(ports),
          "the other direction has other ports at both ends, and parallel cables are not supported; use the same ports");
      return;
    }
    checkName(direction, ports.getNear(), Span.of(ports, SpecPackage.Literals.PORTS__NEAR));
    checkName(
        direction.reversed(), ports.getFar(), Span.of(ports, SpecPackage.Literals.PORTS__FAR));
  }

  private boolean isRenamed(Direction towards, String name) {
    return !names.getOrDefault(towards, name).equals(name);
  }

  private void checkName(Direction towards, String name, Span span) {
    Node neighbour = uses.computeIfAbsent(List.of(towards.from(), name), unused -> towards.to());
    String known = names.computeIfAbsent(towards, unused -> name);
    if (!NAME.matcher(name).matches()) {
      refuseName(
          span,
          "a port's name starts with a letter or a digit, and has up to 64 letters, digits and signs out of _./:-");
    } else if (!neighbour.equals(towards.to())) {
      refuseName(
          span,
          "this port of "
              + towards.from().getName()
              + " already leads to "
              + neighbour.getName()
              + "; name another");
    } else if (!known.equals(name)) {
      refuseName(
          span,
          "both directions of a cable share a port, and this one is already called "
              + known
              + "; use one name");
    } else if (NodePorts.isNumeric(name)) {
      numericNames
          .computeIfAbsent(towards.from(), unused -> new LinkedHashMap<>())
          .putIfAbsent(name, span);
    }
  }

  private void refuseName(Span span, String message) {
    portsMayBeMissing = true;
    reporter.error(span, message);
  }

  private void checkValue(Device device, PortNumber port) {
    if (DeviceAttributes.isForAll(device)) {
      numbersMayBeMissing = true;
      reporter.error(
          Span.of(port),
          "a port belongs to one device; write 'device' and its name, as in: device a port \"swp3\" 3");
    } else if (quantities.check(port)) {
      validNumbers.add(port);
    }
  }

  /** Returns the ports by the numbers that their names give them. */
  private Map<Integer, String> checkNumericNames(Node node, List<PortNumber> stated) {
    Map<Integer, String> owners = new HashMap<>();
    numericNames
        .getOrDefault(node, Map.of())
        .forEach(
            (name, span) -> {
              Optional<Integer> number = NodePorts.numberIn(name);
              if (number.isPresent()) {
                claim(node, name, number.get(), span, owners);
              } else if (!numbersMayBeMissing
                  && stated.stream().noneMatch(port -> port.getPort().equals(name))) {
                reporter.error(
                    span,
                    "a name of digits is the port's number, which must be from 1 to "
                        + NodePorts.HIGHEST_NUMBER
                        + "; rename the port, or give it a number, as in: device "
                        + node.getName()
                        + " port \""
                        + name
                        + "\" 1");
              }
            });
    return owners;
  }

  private void checkStated(
      Node node, List<PortNumber> stated, Set<String> existing, Map<Integer, String> owners) {
    Map<String, PortNumber> seen = new HashMap<>();
    for (PortNumber port : stated) {
      if (reporter.isFull()) {
        return;
      }
      PortNumber first = seen.putIfAbsent(port.getPort(), port);
      if (first != null) {
        reporter.error(
            Span.of(port),
            describe(node, port.getPort())
                + " already has its number in line "
                + repeats.line(first)
                + "; remove one");
      } else if (!existing.contains(port.getPort())) {
        reportUnknown(node, port, existing);
      } else if (validNumbers.contains(port)) {
        checkNumber(node, port, owners);
      }
    }
  }

  private void checkNumber(Node node, PortNumber port, Map<Integer, String> owners) {
    int number = port.getAmount().intValueExact();
    Optional<Integer> spelt = NodePorts.numberIn(port.getPort());
    Span span = Span.ofValue(port);
    if (spelt.isEmpty()) {
      claim(node, port.getPort(), number, span, owners);
    } else if (spelt.get() != number) {
      reporter.error(
          span,
          describe(node, port.getPort())
              + " has the number "
              + spelt.get()
              + " by its name; write that number, or rename the port",
          Fix.replace(span, spelt.get().toString()));
    }
  }

  private void claim(Node node, String name, int number, Span span, Map<Integer, String> owners) {
    String owner = owners.putIfAbsent(number, name);
    if (owner != null) {
      reporter.error(
          span,
          describe(node, owner) + " already has the number " + number + "; give each port its own");
    }
  }

  private void reportUnknown(Node node, PortNumber port, Set<String> existing) {
    if (portsMayBeMissing) {
      return;
    }
    String known =
        existing.isEmpty()
            ? "add its link, and name the port there"
            : "use one of "
                + existing.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (existing.size() > MOST_LISTED ? ", ..." : "")
                + ", or name it on its link";
    // No guess here: a near spelling, such as swp3 for swp4, is another port.
    reporter.error(
        Span.of(port, SpecPackage.Literals.PORT_NUMBER__PORT),
        node.getName()
            + " has no port "
            + Spelling.quote(port.getPort())
            + "; "
            + known
            + " with 'ports'");
  }

  private static String describe(Node node, String port) {
    return "port " + Spelling.quote(port) + " of " + node.getName();
  }
}

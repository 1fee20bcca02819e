package org.ttestudio.dsl.meaning;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Ports;

/** The ports of each node, under the names that the spec gives or else as eth0, eth1 and so on. */
public final class NodePorts {
  /** The end of port-number-type in ieee802-dot1q-types, which starts at 1. */
  public static final int HIGHEST_NUMBER = 4095;

  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,64}");

  private final Map<Node, Set<Node>> neighbours = new HashMap<>();
  private final Map<Direction, String> given = new HashMap<>();

  /** Links that name an unknown node are left out. */
  public NodePorts(Network network) {
    for (Link link : Attributes.all(network.getStatements(), Link.class)) {
      if (link.getFrom() != null && link.getTo() != null) {
        Direction forth = new Direction(link.getFrom(), link.getTo());
        Optional<Ports> names = Attributes.find(link.getAttributes(), Ports.class);
        add(forth, names.map(Ports::getNear));
        add(forth.reversed(), names.map(Ports::getFar));
      }
    }
  }

  private void add(Direction towards, Optional<String> name) {
    neighbours.computeIfAbsent(towards.from(), unused -> new LinkedHashSet<>()).add(towards.to());
    name.ifPresent(value -> given.putIfAbsent(towards, value));
  }

  /** By the neighbour that each leads to, in the order of the links. */
  public Map<Node, String> names(Node node) {
    Set<Node> others = neighbours.getOrDefault(node, Set.of());
    Set<String> taken =
        others.stream()
            .map(other -> given.get(new Direction(node, other)))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Iterator<String> unused =
        Stream.iterate(0, number -> number + 1)
            .map(number -> "eth" + number)
            .filter(name -> !taken.contains(name))
            .iterator();
    Map<Node, String> names = new LinkedHashMap<>();
    for (Node other : others) {
      String name = given.get(new Direction(node, other));
      names.put(other, name == null ? unused.next() : name);
    }
    return names;
  }

  public static boolean isNumeric(String name) {
    return DIGITS.matcher(name).matches();
  }

  /** The number that a name spells, if a port can have it. */
  public static Optional<Integer> numberIn(String name) {
    return Optional.of(name)
        .filter(NodePorts::isNumeric)
        .map(BigInteger::new)
        .filter(
            number ->
                number.signum() > 0 && number.compareTo(BigInteger.valueOf(HIGHEST_NUMBER)) <= 0)
        .map(BigInteger::intValueExact);
  }
}

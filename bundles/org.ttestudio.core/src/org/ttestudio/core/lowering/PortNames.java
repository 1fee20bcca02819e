package org.ttestudio.core.lowering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.NodePorts;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.PortNumber;

/** Gives the ports of each node their names, numbers and links. */
final class PortNames {
  private PortNames() {}

  static List<List<Installation.Port>> of(Network network, Problem problem) {
    List<Node> nodes = Attributes.nodes(network);
    Map<Node, Integer> nodeIndex = new HashMap<>();
    nodes.forEach(node -> nodeIndex.put(node, nodeIndex.size()));
    Map<List<Integer>, Integer> linkIndex = new HashMap<>();
    problem
        .links()
        .forEach(link -> linkIndex.put(List.of(link.from(), link.to()), linkIndex.size()));
    NodePorts ports = new NodePorts(network);
    DeviceAttributes devices = new DeviceAttributes(network);
    List<List<Installation.Port>> all = new ArrayList<>();
    for (Node node : nodes) {
      int near = all.size();
      Map<Node, String> names = ports.names(node);
      Map<String, Integer> numbers =
          numbers(names.values(), Attributes.all(devices.own(node), PortNumber.class));
      List<Installation.Port> own = new ArrayList<>();
      names.forEach(
          (neighbour, name) -> {
            int far = Objects.requireNonNull(nodeIndex.get(neighbour));
            own.add(
                new Installation.Port(
                    name,
                    Objects.requireNonNull(numbers.get(name)),
                    far,
                    linkIndex.getOrDefault(List.of(near, far), Installation.NO_LINK),
                    linkIndex.getOrDefault(List.of(far, near), Installation.NO_LINK)));
          });
      all.add(List.copyOf(own));
    }
    return List.copyOf(all);
  }

  /** Ports without a stated number get the lowest free ones, in their order. */
  private static Map<String, Integer> numbers(Collection<String> names, List<PortNumber> stated) {
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> NodePorts.numberIn(name).ifPresent(number -> numbers.put(name, number)));
    stated.forEach(port -> numbers.put(port.getPort(), port.getAmount().intValueExact()));
    Set<Integer> taken = Set.copyOf(numbers.values());
    Iterator<Integer> free =
        Stream.iterate(1, number -> number + 1).filter(each -> !taken.contains(each)).iterator();
    names.forEach(name -> numbers.computeIfAbsent(name, unused -> free.next()));
    return numbers;
  }
}

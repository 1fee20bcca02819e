package org.ttestudio.core;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Ports;

/** The ports of each node, under the names that the spec gives or else as eth0, eth1 and so on. */
final class PortNames {
  private PortNames() {}

  static List<List<Installation.Port>> of(Network network, Problem problem) {
    Map<List<String>, String> given = given(network);
    List<Map<Integer, int[]>> cables =
        problem.nodes().stream().<Map<Integer, int[]>>map(node -> new LinkedHashMap<>()).toList();
    for (int index = 0; index < problem.links().size(); index++) {
      var link = problem.links().get(index);
      cable(cables.get(link.from()), link.to())[0] = index;
      cable(cables.get(link.to()), link.from())[1] = index;
    }
    return IntStream.range(0, cables.size())
        .mapToObj(
            node ->
                name(
                    cables.get(node),
                    neighbour ->
                        Optional.ofNullable(
                            given.get(
                                List.of(problem.nodeName(node), problem.nodeName(neighbour))))))
        .toList();
  }

  /** By the names of a node and its neighbour. */
  private static Map<List<String>, String> given(Network network) {
    Map<List<String>, String> given = new HashMap<>();
    for (Link link : Attributes.all(network.getStatements(), Link.class)) {
      Attributes.find(link.getAttributes(), Ports.class)
          .ifPresent(
              ports -> {
                given.put(
                    List.of(link.getFrom().getName(), link.getTo().getName()), ports.getNear());
                given.put(
                    List.of(link.getTo().getName(), link.getFrom().getName()), ports.getFar());
              });
    }
    return given;
  }

  private static int[] cable(Map<Integer, int[]> cables, int neighbour) {
    return cables.computeIfAbsent(
        neighbour, unused -> new int[] {Installation.NO_LINK, Installation.NO_LINK});
  }

  /** Takes for each neighbour the links out and in. */
  private static List<Installation.Port> name(
      Map<Integer, int[]> cables, IntFunction<Optional<String>> given) {
    Set<String> taken =
        cables.keySet().stream()
            .flatMap(neighbour -> given.apply(neighbour).stream())
            .collect(Collectors.toSet());
    Iterator<String> unused =
        Stream.iterate(0, number -> number + 1)
            .map(number -> "eth" + number)
            .filter(name -> !taken.contains(name))
            .iterator();
    return cables.entrySet().stream()
        .map(
            cable ->
                new Installation.Port(
                    given.apply(cable.getKey()).orElseGet(unused::next),
                    List.copyOf(cables.keySet()).indexOf(cable.getKey()) + 1,
                    cable.getKey(),
                    cable.getValue()[0],
                    cable.getValue()[1]))
        .toList();
  }
}

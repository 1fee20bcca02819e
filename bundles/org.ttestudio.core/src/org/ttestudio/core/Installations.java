package org.ttestudio.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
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
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.config.Installation;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Ports;
import org.ttestudio.model.spec.VlanRange;

/**
 * Takes port names, addresses and VLAN ids from a valid model, and makes up those that it leaves
 * out.
 */
final class Installations {
  /** VLAN 1 is most switches' default for untagged traffic. */
  private static final int FIRST_VLAN = 2;

  private static final int LAST_VLAN = 4094;

  private Installations() {}

  static Installation of(Network network, Problem problem, String text) {
    DeviceAttributes devices = new DeviceAttributes(network);
    List<Flow> flows = Attributes.all(network.getStatements(), Flow.class);
    Optional<VlanRange> vlans = Attributes.find(network.getStatements(), VlanRange.class);
    return new Installation(
        ports(network, problem),
        addresses(
            "02",
            problem.nodes().stream().map(Node::name).toList(),
            Attributes.nodes(network).stream()
                .map(node -> Attributes.find(devices.own(node), Address.class))
                .toList()),
        addresses(
            "03",
            flows.stream().map(Flow::getName).toList(),
            flows.stream()
                .map(flow -> Attributes.find(flow.getAttributes(), Address.class))
                .toList()),
        vlans.map(range -> range.getFirst().getAmount().intValueExact()).orElse(FIRST_VLAN),
        vlans.map(range -> range.getLast().getAmount().intValueExact()).orElse(LAST_VLAN),
        HexFormat.of().formatHex(digest(text.replaceAll("\r\n?", "\n"))));
  }

  /**
   * A missing address is a locally administered one made from the name, so it outlasts other edits.
   */
  private static List<String> addresses(
      String firstByte, List<String> names, List<Optional<Address>> given) {
    Set<String> taken =
        given.stream()
            .flatMap(Optional::stream)
            .map(DeviceAttributes::normal)
            .collect(Collectors.toCollection(HashSet::new));
    return IntStream.range(0, names.size())
        .mapToObj(
            index ->
                given
                    .get(index)
                    .map(DeviceAttributes::normal)
                    .orElseGet(
                        () ->
                            Stream.iterate(names.get(index), salted -> salted + "'")
                                .map(
                                    salted ->
                                        firstByte
                                            + ":"
                                            + HexFormat.ofDelimiter(":")
                                                .formatHex(digest(salted), 0, 5))
                                .filter(taken::add)
                                .findFirst()
                                .orElseThrow()))
        .toList();
  }

  private static List<List<Installation.Port>> ports(Network network, Problem problem) {
    Map<String, String> given = new HashMap<>();
    for (Link link : Attributes.all(network.getStatements(), Link.class)) {
      Attributes.find(link.getAttributes(), Ports.class)
          .ifPresent(
              ports -> {
                given.put(link.getFrom().getName() + ">" + link.getTo().getName(), ports.getNear());
                given.put(link.getTo().getName() + ">" + link.getFrom().getName(), ports.getFar());
              });
    }
    List<Map<Integer, int[]>> cables =
        problem.nodes().stream().<Map<Integer, int[]>>map(node -> new LinkedHashMap<>()).toList();
    for (int index = 0; index < problem.links().size(); index++) {
      var link = problem.links().get(index);
      cables.get(link.from())
              .computeIfAbsent(
                  link.to(), unused -> new int[] {Installation.NO_LINK, Installation.NO_LINK})[0] =
          index;
      cables.get(link.to())
              .computeIfAbsent(
                  link.from(), unused -> new int[] {Installation.NO_LINK, Installation.NO_LINK})[
              1] =
          index;
    }
    return IntStream.range(0, cables.size())
        .mapToObj(
            node ->
                name(
                    cables.get(node),
                    neighbour ->
                        Optional.ofNullable(
                            given.get(problem.nodeName(node) + ">" + problem.nodeName(neighbour)))))
        .toList();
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
                    cable.getKey(),
                    cable.getValue()[0],
                    cable.getValue()[1]))
        .toList();
  }

  private static byte[] digest(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

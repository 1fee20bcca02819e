package org.ttestudio.core;

import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.VlanId;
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

    return new Installation(
        PortNames.of(network, problem),
        addresses(
            "02",
            problem.nodes().stream().map(Node::name).toList(),
            Attributes.nodes(network).stream()
                .map(node -> Attributes.find(devices.own(node), Address.class))
                .toList()),
        Collections.nCopies(problem.nodes().size(), Installation.Model.DEFAULT),
        addresses(
            "03",
            flows.stream().map(Flow::getName).toList(),
            flows.stream()
                .map(flow -> Attributes.find(flow.getAttributes(), Address.class))
                .toList()),
        Map.of(),
        OptionalLong.empty(),
        firstVlan(network),
        vlan(network, VlanRange::getLast, LAST_VLAN),
        HexFormat.of().formatHex(Sha256.of(text.replaceAll("\r\n?", "\n"))));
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
                                                .formatHex(Sha256.of(salted), 0, 5))
                                .filter(taken::add)
                                .findFirst()
                                .orElseThrow()))
        .toList();
  }

  static int firstVlan(Network network) {
    return vlan(network, VlanRange::getFirst, FIRST_VLAN);
  }

  private static int vlan(Network network, Function<VlanRange, VlanId> end, int otherwise) {
    return Attributes.find(network.getStatements(), VlanRange.class)
        .map(range -> end.apply(range).getAmount().intValueExact())
        .orElse(otherwise);
  }
}

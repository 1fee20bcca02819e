package org.ttestudio.core.lowering;

import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.VlanIds;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.model.spec.Address;
import org.ttestudio.model.spec.BaseTime;
import org.ttestudio.model.spec.BridgeName;
import org.ttestudio.model.spec.ComponentName;
import org.ttestudio.model.spec.DeviceAttribute;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowVlan;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Offload;
import org.ttestudio.model.spec.VlanId;
import org.ttestudio.model.spec.VlanRange;
import org.ttestudio.model.spec.YangDraft;

/**
 * Takes ports, addresses, VLAN ids and the like from a valid model, and makes up those that it
 * leaves out.
 */
public final class Installations {

  private Installations() {}

  public static Installation of(Network network, Problem problem, String text) {
    DeviceAttributes devices = new DeviceAttributes(network);
    List<Flow> flows = FlowClasses.all(network);

    return new Installation(
        PortNames.of(network, problem),
        addresses(
            "02",
            problem.nodes().stream().map(Node::name).toList(),
            Attributes.nodes(network).stream()
                .map(node -> Attributes.find(devices.own(node), Address.class))
                .toList()),
        Attributes.nodes(network).stream().map(node -> model(devices.of(node))).toList(),
        addresses(
            "03",
            flows.stream().map(Flow::getName).toList(),
            flows.stream()
                .map(flow -> Attributes.find(flow.getAttributes(), Address.class))
                .toList()),
        flowVlans(flows),
        Attributes.find(devices.defaults(), BaseTime.class).stream()
            .mapToLong(time -> Dimension.inBaseUnit(time).longValueExact())
            .findFirst(),
        firstVlan(network),
        vlan(network, VlanRange::getLast, Language.HIGHEST_VLAN),
        HexFormat.of().formatHex(Sha256.of(text.replaceAll("\r\n?", "\n"))));
  }

  private static Installation.Model model(List<DeviceAttribute> attributes) {
    Installation.Model unset = Installation.Model.DEFAULT;
    return new Installation.Model(
        Attributes.find(attributes, BridgeName.class)
            .map(BridgeName::getValue)
            .orElse(unset.bridge()),
        Attributes.find(attributes, ComponentName.class)
            .map(ComponentName::getValue)
            .orElse(unset.component()),
        Attributes.find(attributes, YangDraft.class).isPresent(),
        Attributes.find(attributes, Offload.class).isPresent());
  }

  private static Map<Integer, Integer> flowVlans(List<Flow> flows) {
    Map<Integer, Integer> vlans = new TreeMap<>();
    IntStream.range(0, flows.size())
        .forEach(flow -> fixedVlan(flows.get(flow)).ifPresent(id -> vlans.put(flow, id)));
    return Collections.unmodifiableMap(vlans);
  }

  private static Optional<Integer> fixedVlan(Flow flow) {
    return Attributes.find(flow.getAttributes(), FlowVlan.class)
        .map(vlan -> vlan.getAmount().intValueExact());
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

  /** What the spec itself asks of a configuration. */
  public static Needs needs(Network network) {
    VlanIds vlans =
        new VlanIds(
            firstVlan(network),
            vlan(network, VlanRange::getLast, Language.HIGHEST_VLAN),
            flowVlans(FlowClasses.all(network)));
    return Needs.of(
        vlans,
        Attributes.find(new DeviceAttributes(network).defaults(), BaseTime.class).isPresent());
  }

  /** A range that starts at 1 starts at 2 instead, unless that would leave it empty. */
  private static int firstVlan(Network network) {
    return Math.min(
        Math.max(Language.LOWEST_VLAN, vlan(network, VlanRange::getFirst, Language.LOWEST_VLAN)),
        vlan(network, VlanRange::getLast, Language.HIGHEST_VLAN));
  }

  private static int vlan(Network network, Function<VlanRange, VlanId> end, int otherwise) {
    return Attributes.find(network.getStatements(), VlanRange.class)
        .map(range -> end.apply(range).getAmount().intValueExact())
        .orElse(otherwise);
  }
}

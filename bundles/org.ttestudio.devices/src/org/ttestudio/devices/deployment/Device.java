package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Installation.Port;

/** What one node has to do, for the formats to write down. */
public final class Device {
  private static final PortPlan RECEIVING_ONLY =
      PortPlan.of(new GateList(0, List.of(new GateList.Entry(1, 1))), Set.of(), false);

  public final Deployment deployment;
  public final int index;
  public final Node node;
  public final List<Port> ports;

  private final Map<Port, List<Hop>> leaving = new HashMap<>();
  private final Map<Port, List<Hop>> entering = new HashMap<>();
  private final Map<Port, List<Acceptance>> accepted = new HashMap<>();

  private final Map<Integer, List<Crossing>> crossings = new HashMap<>();
  private final Map<Integer, List<Port>> members = new TreeMap<>();

  /** Frames to a group address in a VLAN leave by these ports. */
  public record Forwarding(String flow, String address, int vlan, Port port) {}

  /** A copy of an unscheduled flow leaves its source by this port. */
  public record Exit(Port port, Passage passage) {}

  public Device(Deployment deployment, int index) {
    this.deployment = deployment;
    this.index = index;
    node = deployment.problem().nodes().get(index);
    ports = deployment.installation().ports().get(index);
    for (Port port : ports) {
      leaving.put(port, hopsOn(port.outLink()));
      entering.put(port, hopsOn(port.inLink()));
      accepted.put(port, node.forwards() ? Acceptance.of(deployment, entering(port)) : List.of());
      crossings.put(port.outLink(), crossings(leaving(port), passagesOut(port)));
      crossings.put(port.inLink(), crossings(entering(port), passagesIn(port)));
      Stream.concat(streamsOut(port).stream(), streamsIn(port).stream())
          .map(each -> each.stream().vlan())
          .distinct()
          .forEach(vlan -> members.computeIfAbsent(vlan, unused -> new ArrayList<>()).add(port));
    }
  }

  private List<Hop> hopsOn(int link) {
    return link == Installation.NO_LINK ? List.of() : deployment.dispatch().hopsOn(link);
  }

  private List<Crossing> crossings(List<Hop> hops, List<Passage> passages) {
    return Stream.concat(
            hops.stream().map(hop -> Crossing.of(deployment, hop)).distinct(),
            passages.stream().map(Passage::crossing))
        .toList();
  }

  public String address() {
    return deployment.installation().nodeAddresses().get(index);
  }

  public String neighbour(Port port) {
    return deployment.problem().nodeName(port.neighbour());
  }

  public Installation.Model model() {
    return deployment.installation().models().get(index);
  }

  /** Whether other traffic may use the port. Those that it may form no loop. */
  public boolean isInTree(Port port) {
    int link = port.outLink() == Installation.NO_LINK ? port.inLink() : port.outLink();
    return deployment.tree().has(deployment.problem().links().get(link));
  }

  /** When the port's gate list starts, from the epoch of the network's clock. */
  public long baseNanos(Port port) {
    return deployment.epochNanos() + deployment.nanos(gates(port).base());
  }

  /** What a switch lets in by the port. */
  public List<Acceptance> acceptance(Port port) {
    return Objects.requireNonNull(accepted.get(port));
  }

  /** The frames that the device's own applications send by the port. */
  public List<Sending> sending(Port port) {
    return Sending.of(this, port);
  }

  public List<Hop> leaving(Port port) {
    return Objects.requireNonNull(leaving.get(port));
  }

  public List<Hop> entering(Port port) {
    return Objects.requireNonNull(entering.get(port));
  }

  /** The unscheduled flows that leave by the port. */
  public List<Passage> passagesOut(Port port) {
    return deployment.passages().getOrDefault(port.outLink(), List.of());
  }

  public List<Passage> passagesIn(Port port) {
    return deployment.passages().getOrDefault(port.inLink(), List.of());
  }

  /** The streams of all classes that leave by the port, the scheduled ones first. */
  public List<Crossing> streamsOut(Port port) {
    return Objects.requireNonNull(crossings.get(port.outLink()));
  }

  public List<Crossing> streamsIn(Port port) {
    return Objects.requireNonNull(crossings.get(port.inLink()));
  }

  /** The unscheduled flows that the device's own applications send, by flow and copy. */
  public List<Exit> sendingUnscheduled() {
    return ports.stream()
        .flatMap(
            port ->
                passagesOut(port).stream()
                    .filter(each -> each.crossing().isFromSource())
                    .map(each -> new Exit(port, each)))
        .sorted(
            Comparator.<Exit>comparingInt(exit -> exit.passage().crossing().flow())
                .thenComparingInt(exit -> exit.passage().copy()))
        .toList();
  }

  /** For each unscheduled flow that ends here, its copies. */
  public Collection<List<Passage>> receivingUnscheduled() {
    return ports.stream()
        .flatMap(port -> passagesIn(port).stream())
        .filter(each -> isEndOf(each.crossing()))
        .collect(
            Collectors.groupingBy(
                each -> each.crossing().flow(), TreeMap::new, Collectors.toList()))
        .values();
  }

  /** Whether a bound rests on what else the port sends. */
  public boolean hasBoundedQueues(Port port) {
    return plan(port).classQueues().stream().anyMatch(queue -> queue.serves().isBounded());
  }

  /** That of clock synchronisation, where it leaves by the port. */
  public int clockPriority(Port port) {
    return plan(port).priorities().contains(PortPlan.CONTROL_PRIORITY)
        ? 0
        : PortPlan.CONTROL_PRIORITY;
  }

  /** By rising queue. */
  public Map<Integer, ClassQueue.Shaper> shapers(Port port) {
    Map<Integer, ClassQueue.Shaper> shapers = new TreeMap<>();
    for (ClassQueue queue : plan(port).classQueues()) {
      queue
          .shaper()
          .ifPresent(shaper -> shapers.put(node.limits().queueOf(queue.priority()), shaper));
    }
    return shapers;
  }

  public boolean hasShapers() {
    return ports.stream().anyMatch(port -> !shapers(port).isEmpty());
  }

  public PortPlan plan(Port port) {
    return port.outLink() == Installation.NO_LINK
        ? RECEIVING_ONLY
        : deployment.dispatch().ports().get(port.outLink());
  }

  public GateList gates(Port port) {
    return plan(port).gates();
  }

  /** For how long at most the port is open to other traffic, perhaps across the cycle's edge. */
  public long longestOpeningNanos(Port port) {
    return deployment.nanos(plan(port).longestOpening());
  }

  /** The hops that bring frames to the device's own applications. */
  public Stream<Hop> arriving() {
    return ports.stream().flatMap(port -> entering(port).stream()).filter(this::isEndOf);
  }

  /** One that other devices may have too, in other words. */
  public Shortfall shortfall(String topic, String message) {
    return new Shortfall(index, topic, message);
  }

  public Shortfall shortfall(String message) {
    return new Shortfall(index, message);
  }

  /** The ports that send scheduled frames. */
  public List<Port> gatedPorts() {
    return ports.stream().filter(port -> !leaving(port).isEmpty()).toList();
  }

  public boolean isEndOf(Hop hop) {
    return deployment.flow(hop).destinations().contains(index);
  }

  public boolean isEndOf(Crossing crossing) {
    return deployment.problem().allFlows().get(crossing.flow()).destinations().contains(index);
  }

  public List<Forwarding> forwarding() {
    return ports.stream()
        .flatMap(
            port ->
                streamsOut(port).stream()
                    .filter(each -> !each.isFromSource())
                    .map(Crossing::stream)
                    .map(
                        stream ->
                            new Forwarding(stream.flow(), stream.address(), stream.vlan(), port)))
        .distinct()
        .sorted(Comparator.comparing(Forwarding::flow).thenComparingInt(Forwarding::vlan))
        .toList();
  }

  /** For each VLAN, in ascending order, the ports that carry it. */
  public Map<Integer, List<Port>> vlans() {
    return members;
  }
}

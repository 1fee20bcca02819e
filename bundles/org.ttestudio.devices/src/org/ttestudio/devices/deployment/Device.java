package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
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

  private final Map<Integer, List<Port>> members = new TreeMap<>();

  /** Frames to a group address in a VLAN leave by these ports. */
  public record Forwarding(String flow, String address, int vlan, Port port) {}

  public Device(Deployment deployment, int index) {
    this.deployment = deployment;
    this.index = index;
    node = deployment.problem().nodes().get(index);
    ports = deployment.installation().ports().get(index);
    for (Port port : ports) {
      leaving.put(port, hopsOn(port.outLink()));
      entering.put(port, hopsOn(port.inLink()));
      accepted.put(port, node.forwards() ? Acceptance.of(deployment, entering(port)) : List.of());
      Stream.concat(leaving(port).stream(), entering(port).stream())
          .map(deployment::vlan)
          .distinct()
          .forEach(vlan -> members.computeIfAbsent(vlan, unused -> new ArrayList<>()).add(port));
    }
  }

  private List<Hop> hopsOn(int link) {
    return link == Installation.NO_LINK ? List.of() : deployment.dispatch().hopsOn(link);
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

  public List<Forwarding> forwarding() {
    return ports.stream()
        .flatMap(
            port ->
                leaving(port).stream()
                    .filter(hop -> hop.previous().isPresent())
                    .map(
                        hop ->
                            new Forwarding(
                                deployment.flow(hop).name(),
                                deployment.address(hop),
                                deployment.vlan(hop),
                                port)))
        .distinct()
        .sorted(Comparator.comparing(Forwarding::flow).thenComparingInt(Forwarding::vlan))
        .toList();
  }

  /** For each VLAN, in ascending order, the ports that carry it. */
  public Map<Integer, List<Port>> vlans() {
    return members;
  }
}

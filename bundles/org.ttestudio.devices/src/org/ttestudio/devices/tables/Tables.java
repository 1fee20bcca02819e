package org.ttestudio.devices.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.FormatWriter;
import org.ttestudio.devices.deployment.Reception;
import org.ttestudio.devices.deployment.Sending;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.files.Json;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Installation.Port;

/** A device's tables, the TTEthernet way. */
public final class Tables {
  private final Device device;
  private final Deployment deployment;
  private final UnscheduledTables unscheduled;

  public Tables(Device device) {
    this.device = device;
    deployment = device.deployment;
    unscheduled = new UnscheduledTables(device);
  }

  /** By file name. */
  Map<String, String> files() {
    List<Table> tables =
        Stream.of(
                List.of(ports(), forwarding(), acceptance(), dispatch(), send(), receive()),
                unscheduled.ofPorts(),
                unscheduled.ofApplications())
            .flatMap(List::stream)
            .toList();
    Map<String, String> files =
        new TreeMap<>(
            Map.of(
                "tables.json",
                json(
                    "tte-tables/1",
                    ",\n  \"bufferBytes\": " + deployment.dispatch().bufferBytes(device.index),
                    tables)));
    tables.stream()
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> files.put(table.name() + ".csv", table.csv()));
    return files;
  }

  /** A file of another format, and beside it what the device's applications must do. */
  public Map<String, String> withStreams(String name, String content) {
    List<Table> tables =
        Stream.concat(Stream.of(send(), receive()), unscheduled.ofApplications().stream()).toList();
    return tables.stream().allMatch(table -> table.rows().isEmpty())
        ? Map.of(name, content)
        : Map.of(name, content, "streams.json", json("tte-streams/1", "", tables));
  }

  private String json(String format, String more, List<Table> tables) {
    StringBuilder out =
        new StringBuilder("{\n  \"format\": ")
            .append(Json.quote(format))
            .append(",\n  \"device\": ")
            .append(Json.quote(device.node.name()))
            .append(",\n  \"address\": ")
            .append(Json.quote(device.address()))
            .append(more);
    deployment
        .installation()
        .baseTimeNanos()
        .ifPresent(base -> out.append(",\n  \"baseTimeNs\": ").append(base));
    tables.forEach(table -> table.appendJson(out.append(",\n")));
    return out.append("\n}\n").toString();
  }

  private Table ports() {
    Table table =
        new Table(
            "ports",
            List.of("port", "number", "neighbour", "queueOfPriority", "otherTraffic", "guardNs"));
    int guard = device.node.guardBandBytes();
    List<Integer> queues =
        IntStream.range(0, DeviceLimits.PRIORITIES)
            .mapToObj(device.node.limits()::queueOf)
            .toList();
    device.ports.forEach(
        port ->
            table.add(
                port.name(),
                port.number(),
                device.neighbour(port),
                queues,
                device.isInTree(port),
                guard == 0 || port.outLink() == Installation.NO_LINK
                    ? 0
                    : deployment.nanosFor(port.outLink(), guard)));
    return table;
  }

  private Table forwarding() {
    Table table = new Table("forwarding", List.of("flow", "address", "vlan", "port"));
    device
        .forwarding()
        .forEach(
            entry -> table.add(entry.flow(), entry.address(), entry.vlan(), entry.port().name()));
    return table;
  }

  private Table acceptance() {
    Table table =
        new Table(
            "acceptance",
            List.of(
                "port",
                "flow",
                "address",
                "vlan",
                "cycleNs",
                "openNs",
                "lengthNs",
                "priority",
                "frames",
                "bytes"));
    device.ports.forEach(
        port ->
            device
                .acceptance(port)
                .forEach(
                    window ->
                        table.add(
                            port.name(),
                            window.flow(),
                            window.address(),
                            window.vlan(),
                            window.cycleNanos(),
                            window.openNanos(),
                            window.lengthNanos(),
                            window.priority(),
                            window.frames(),
                            window.bytes())));
    return table;
  }

  private Table dispatch() {
    record Window(int start, Hop hop) {}
    Table table =
        new Table(
            "dispatch", List.of("port", "cycleNs", "openNs", "lengthNs", "flow", "vlan", "queue"));
    for (Port port : device.gatedPorts()) {
      int cycle = Hop.commonCycle(device.leaving(port));
      device.leaving(port).stream()
          .flatMap(hop -> hop.startsWithin(cycle).mapToObj(start -> new Window(start, hop)))
          .sorted(Comparator.comparingInt(Window::start))
          .forEach(
              window ->
                  table.add(
                      port.name(),
                      deployment.nanos(cycle),
                      deployment.nanos(window.start()),
                      deployment.nanos(window.hop().hold()),
                      deployment.flow(window.hop()).name(),
                      deployment.vlan(window.hop()),
                      device.node.limits().queueOf(window.hop().priority())));
    }
    return table;
  }

  private Table send() {
    Table table =
        new Table(
            "send",
            List.of(
                "flow",
                "packet",
                "fragment",
                "cycleNs",
                "sendNs",
                "port",
                "address",
                "vlan",
                "priority",
                "bytes",
                "releaseNs",
                "leadNs",
                "lagNs",
                "copy",
                "sequence",
                "sequenceStep"));
    device.ports.stream()
        .flatMap(port -> device.sending(port).stream())
        .sorted(
            Comparator.<Sending>comparingInt(each -> each.hop().flow())
                .thenComparingInt(each -> each.hop().frame()))
        .forEach(
            sending -> {
              Hop hop = sending.hop();
              FlowPlan plan = deployment.plan(hop.flow());
              Flow flow = deployment.flow(hop);
              long framesInCycle = flow.packetsIn(hop.cycle()) * (long) plan.fragments();
              Port port =
                  deployment
                      .installation()
                      .port(device.index, deployment.problem().links().get(hop.link()).to());
              table.add(
                  flow.name(),
                  plan.packet(hop.frame()),
                  plan.fragment(hop.frame()),
                  deployment.nanos(hop.cycle()),
                  deployment.nanos(hop.start()),
                  port.name(),
                  deployment.address(hop),
                  deployment.vlan(hop),
                  hop.priority(),
                  deployment.problem().frameSize(flow),
                  deployment.nanos(deployment.release(hop)),
                  sending.leadNanos(),
                  sending.lagNanos(),
                  plan.copy(hop.frame()),
                  hop.frame() / plan.copies() % Deployment.SEQUENCE_NUMBERS,
                  framesInCycle % Deployment.SEQUENCE_NUMBERS);
            });
    return deployment.hasCopies() ? table : table.before("copy");
  }

  private Table receive() {
    Table table =
        new Table(
            "receive",
            List.of(
                "flow",
                "address",
                "vlans",
                "fragments",
                "periodNs",
                "firstReleaseNs",
                "holdNs",
                "packetsNs",
                "numbered",
                "copies",
                "duplicateNs"));
    for (Reception reception : Reception.of(device)) {
      List<Hop> hops = reception.hops();
      Flow flow = reception.flow();
      FlowPlan plan = reception.plan();
      table.add(
          flow.name(),
          deployment.address(hops.get(0)),
          hops.stream().map(deployment::vlan).distinct().sorted().toList(),
          plan.fragments(),
          deployment.nanos(flow.period()),
          deployment.nanos(plan.release(flow)),
          deployment.nanos(plan.delivery()),
          LongStream.range(0, flow.packetsPerPeriod())
              .map(flow::releaseOf)
              .mapToObj(deployment::nanos)
              .toList(),
          deployment.isNumbered(reception.index()),
          plan.copies(),
          reception.duplicateNanos());
    }
    return deployment.hasCopies() ? table : table.before("copies");
  }

  /** This format among the others. */
  public static final class Writer implements FormatWriter {
    @Override
    public List<Shortfall> shortfalls(Device device) {
      return List.of();
    }

    @Override
    public Map<String, String> files(Device device) {
      return new Tables(device).files();
    }
  }
}

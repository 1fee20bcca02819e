package org.ttestudio.core.explain;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;

/** What the ports' gates leave to other traffic, in words. */
public record Room(Problem problem, List<PortPlan> ports) {
  /** The columns of {@link #cells}, in every front end. */
  public static final List<String> HEADINGS = List.of("Open", "Longest closure", "Gate entries");

  /** A port that is open for a smaller share of its time is nearly shut. */
  private static final double NEARLY_SHUT = 0.1;

  public List<String> cells(int link) {
    PortPlan port = ports.get(link);
    int most = node(link).limits().gateEntries();
    return List.of(
        open(link),
        port.openShare() == 0 ? "always" : problem.time(port.longestClosure()),
        port.entries() + (most == DeviceLimits.DEFAULT.gateEntries() ? "" : " of " + most));
  }

  /** Never 0% or 100% unless it is. */
  private String open(int link) {
    double share = ports.get(link).openShare();
    return Phrases.percent(
        share == 0 || share == 1 ? share : Math.max(0.01, Math.min(0.99, share)));
  }

  /** The links whose ports have gates, the least open first. */
  public List<Integer> gated() {
    return tightestFirst().stream().filter(link -> ports.get(link).isGated()).toList();
  }

  private List<Integer> tightestFirst() {
    return IntStream.range(0, ports.size())
        .boxed()
        .sorted(Comparator.comparingDouble(link -> ports.get(link).openShare()))
        .toList();
  }

  /** The worst first. */
  public List<Shortfall> warnings(Supplier<Installation> installation) {
    Map<Integer, String> faults = new LinkedHashMap<>();
    tightestFirst().forEach(link -> fault(link).ifPresent(words -> faults.put(link, words)));
    if (faults.isEmpty()) {
      return List.of();
    }
    Installation names = installation.get();
    return faults.entrySet().stream()
        .map(
            fault -> {
              Link link = problem.links().get(fault.getKey());
              return new Shortfall(
                  link.from(),
                  ports.get(fault.getKey()).closesReserved() ? "reserved" : "room",
                  "port " + names.port(link.from(), link.to()).name() + fault.getValue());
            })
        .toList();
  }

  private Optional<String> fault(int link) {
    PortPlan port = ports.get(link);
    if (port.closesReserved()) {
      return Optional.of(
          " has a guard band in reserved time, before the window of a kept flow; schedule afresh to open that time");
    }
    if (!problem.otherTraffic().undeclared()) {
      // Each declared flow is admitted only where it has room.
      return Optional.empty();
    }
    long opening = port.longestOpening() * problem.slotNanos();
    long frame = Wire.nanos(Wire.bits(problem.mtu()), problem.links().get(link));
    String fault;
    if (opening == 0) {
      fault = " is never open to other traffic, clock synchronisation included";
    } else if (port.isGated() && node(link).guardBandBytes() == 0 && opening < frame) {
      // Behind a guard band, a frame needs the gate open for its start only.
      fault =
          " is open to other traffic for "
              + problem.time(0, opening)
              + " at most, and a full frame takes "
              + problem.time(0, frame);
    } else if (port.openShare() < NEARLY_SHUT) {
      fault = " is nearly shut: it is open to other traffic for " + open(link) + " of the time";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        fault
            + (problem.reservations().stream().anyMatch(reserved -> reserved.link() == link)
                ? "; reserve more time in one piece on " + problem.linkName(link)
                : "; make room with 'reserve " + problem.linkName(link) + " every ... at ...'"));
  }

  private Node node(int link) {
    return problem.nodes().get(problem.links().get(link).from());
  }
}

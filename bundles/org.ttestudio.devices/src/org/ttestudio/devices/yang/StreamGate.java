package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.devices.deployment.Acceptance;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The acceptance windows of one stream and priority, as the control list of an IEEE 802.1Qci gate.
 *
 * @param sdu the largest service data unit of a frame
 * @param baseNanos when the list starts, from the epoch of the network's clock
 * @param entries of any length; each window is one, since an entry renews the octets that may pass
 */
record StreamGate(Stream stream, int priority, int sdu, long baseNanos, List<Entry> entries) {
  /** The frames of one route of a flow, where they enter the switch. */
  record Stream(String flow, int vlan, String address, Port port) {}

  /** The gate is closed if no frame may pass. */
  record Entry(long nanos, int frames) {}

  /** In an order that owes nothing to other devices, or to the order of the spec's flows. */
  static List<StreamGate> of(Device device) {
    List<StreamGate> gates = new ArrayList<>();
    for (Port port : device.ports) {
      Map<String, Integer> sdus = new HashMap<>();
      device
          .entering(port)
          .forEach(
              hop ->
                  sdus.computeIfAbsent(
                      device.deployment.flow(hop).name(),
                      unused -> SduLimits.ofFlow(device.deployment, hop)));
      Map<Acceptance, List<Acceptance>> alike =
          new TreeMap<>(
              Comparator.comparing(Acceptance::flow)
                  .thenComparingInt(Acceptance::vlan)
                  .thenComparingInt(Acceptance::priority));
      for (Acceptance window : device.acceptance(port)) {
        alike.computeIfAbsent(window, unused -> new ArrayList<>()).add(window);
      }
      alike.forEach(
          (any, windows) ->
              gates.add(of(device, port, windows, Objects.requireNonNull(sdus.get(any.flow())))));
    }
    return gates;
  }

  /**
   * The list starts at time 0 of the schedule, or else with the window that reaches past the
   * cycle's end: cut in two, that would let twice its octets pass.
   */
  private static StreamGate of(Device device, Port port, List<Acceptance> windows, int sdu) {
    windows.sort(Comparator.comparingLong(Acceptance::openNanos));
    Acceptance last = windows.get(windows.size() - 1);
    long cycle = last.cycleNanos();
    boolean wraps = last.closeNanos() > cycle;
    long start = wraps ? last.openNanos() : 0;
    if (wraps) {
      windows.add(0, windows.remove(windows.size() - 1));
    }
    List<Entry> entries = new ArrayList<>();
    long time = 0;
    for (Acceptance window : windows) {
      long open = Math.floorMod(window.openNanos() - start, cycle);
      entries.add(new Entry(open - time, 0));
      entries.add(new Entry(window.lengthNanos(), window.frames()));
      time = open + window.lengthNanos();
    }
    entries.add(new Entry(cycle - time, 0));
    entries.removeIf(entry -> entry.nanos() == 0);
    return new StreamGate(
        new Stream(last.flow(), last.vlan(), last.address(), port),
        last.priority(),
        sdu,
        device.deployment.epochNanos() + start,
        List.copyOf(entries));
  }

  static List<Shortfall> warnings(Device device) {
    return of(device).stream()
        .filter(gate -> !gate.isTimed())
        .map(gate -> gate.stream().flow())
        .distinct()
        .map(
            flow ->
                device.shortfall(
                    "untimed",
                    Yang.POLICING
                        + " checks only the size and priority of flow "
                        + flow
                        + ", whose cycle is no fraction of 32-bit numbers of seconds; choose a period and a slot of whole microseconds"))
        .toList();
  }

  /** The cycle in seconds is this over the {@link #denominator}, in lowest terms. */
  long numerator() {
    return cycleNanos() / Periods.gcd(cycleNanos(), YangTimes.SECOND);
  }

  long denominator() {
    return YangTimes.SECOND / Periods.gcd(cycleNanos(), YangTimes.SECOND);
  }

  long cycleNanos() {
    return entries.stream().mapToLong(Entry::nanos).sum();
  }

  /** Whether YANG can express the cycle. */
  boolean isTimed() {
    return numerator() <= Yang.MOST_UINT32;
  }

  /** The entries, with those cut up whose length does not fit 32 bits. */
  List<Entry> shortEntries() {
    long most = Yang.MOST_UINT32;
    return entries.stream()
        .flatMap(
            entry -> {
              int parts = (int) ((entry.nanos() + most - 1) / most);
              return IntStream.range(0, parts)
                  .mapToObj(part -> new Entry((entry.nanos() + part) / parts, entry.frames()));
            })
        .toList();
  }
}

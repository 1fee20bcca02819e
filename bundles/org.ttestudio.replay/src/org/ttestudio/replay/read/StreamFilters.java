package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.device.Windows.Span;

/** A switch's policing.xml: the streams of IEEE 802.1CB, and the filters of IEEE 802.1Qci. */
final class StreamFilters {
  private static final long ANY = -1;
  private static final List<String> PRIORITIES =
      List.of("zero", "one", "two", "three", "four", "five", "six", "seven");

  /** A gate may give frames another priority within the switch, their rank. */
  record Treatment(Policing policing, OptionalInt rank) {}

  private static final Treatment UNFILTERED = new Treatment(Policing.NONE, OptionalInt.empty());

  private record Identity(String port, Tag.Stream stream) {}

  private record Filter(int place, long priority, Treatment treatment) {}

  private final long epoch;
  private final Map<Identity, Long> handles = new HashMap<>();

  /** By the handle that they match, each list in the order of the table. */
  private final Map<Long, List<Filter>> filters = new HashMap<>();

  StreamFilters(long epoch) {
    this.epoch = epoch;
  }

  /** The first filter that matches applies, and a frame that matches none passes. */
  Treatment treat(String port, Tag tag) {
    Filter own = first(handles.getOrDefault(new Identity(port, tag.stream()), ANY), tag);
    Filter any = first(ANY, tag);
    return (own.place() < any.place() ? own : any).treatment();
  }

  private Filter first(long handle, Tag tag) {
    for (Filter filter : filters.getOrDefault(handle, List.of())) {
      if (filter.priority() == ANY || filter.priority() == tag.priority()) {
        return filter;
      }
    }
    return new Filter(Integer.MAX_VALUE, ANY, UNFILTERED);
  }

  void read(XmlNode root) {
    if (!root.has("bridges")) {
      throw new IllegalArgumentException("bridges");
    }
    for (XmlNode identity : YangReader.sorted(root.all("stream-identity"), "index")) {
      XmlNode header = identity.all("null-stream-identification").get(0);
      header.expect("tagged", "tagged");
      Tag.Stream stream =
          new Tag.Stream(
              YangReader.address(header.value("destination-mac")), (int) header.number("vlan"));
      long handle = identity.number("handle");
      for (XmlNode port : identity.all("out-facing", "input-port")) {
        handles.putIfAbsent(new Identity(port.text(), stream), handle);
      }
    }
    root.all("bridges", "bridge", "component").forEach(this::readComponent);
  }

  private void readComponent(XmlNode component) {
    Map<Long, Treatment> gates = new HashMap<>();
    for (XmlNode gate : component.all("stream-gates", "stream-gate-instance-table")) {
      gates.put(gate.number("stream-gate-instance-id"), gate(gate));
    }
    int place = 0;
    for (XmlNode filter :
        YangReader.sorted(
            component.all("stream-filters", "stream-filter-instance-table"),
            "stream-filter-instance-id")) {
      Treatment gate = gates.get(filter.number("stream-gate-ref"));
      if (gate == null) {
        throw new IllegalArgumentException("there is no gate " + filter.value("stream-gate-ref"));
      }
      Policing policing =
          gate.policing().atMost(YangReader.mostBytes(filter.number("max-sdu-size")));
      filters
          .computeIfAbsent(
              filter.has("wildcard") ? ANY : filter.number("stream-handle"),
              unused -> new ArrayList<>())
          .add(
              new Filter(
                  place++,
                  priority(filter.value("priority-spec"), "wildcard").orElse((int) ANY),
                  new Treatment(policing, gate.rank())));
    }
  }

  private Treatment gate(XmlNode gate) {
    long cycle = YangReader.cycle(gate);
    long base = YangReader.base(gate, "nanoseconds") - epoch;
    String rank = gate.value("admin-ipv");
    boolean openAtFirst = gate.value("admin-gate-states").equals("open");
    boolean runs = gate.value("config-change").equals("true");
    List<Span> windows = new ArrayList<>();
    long time = 0;
    for (XmlNode entry :
        YangReader.sorted(gate.all("admin-control-list", "gate-control-entry"), "index")) {
      entry.expect("operation-name", "set-gate-and-ipv");
      entry.expect("ipv-spec", rank);
      long length = entry.number("time-interval-value");
      long octets =
          entry.optional("interval-octet-max").map(Long::valueOf).orElse(Policing.UNLIMITED);
      if (entry.value("gate-state-value").equals("open")) {
        windows.add(new Span(base + time, length, octets));
      }
      time += length;
    }
    if (time != cycle) {
      throw new IllegalArgumentException(
          "stream gate intervals of " + time + " ns in a cycle of " + cycle + " ns");
    }
    boolean steady = !gate.value("gate-enable").equals("true") || !runs;
    Policing.Gate timed =
        new Policing.Gate(
            new Windows(cycle, steady ? List.of() : windows), false, YangReader.AROUND_THE_UNIT);
    return new Treatment(
        steady && openAtFirst ? Policing.NONE : Policing.NONE.then(timed), priority(rank, "null"));
  }

  private static OptionalInt priority(String word, String none) {
    return word.equals(none)
        ? OptionalInt.empty()
        : OptionalInt.of(Objects.checkIndex(PRIORITIES.indexOf(word), Tag.PRIORITIES));
  }
}

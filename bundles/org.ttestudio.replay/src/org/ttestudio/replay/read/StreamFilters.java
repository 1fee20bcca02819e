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

/**
 * A switch's policing.xml and metering.xml: the streams of IEEE 802.1CB, and the filters and meters
 * of IEEE 802.1Qci.
 */
final class StreamFilters {
  private static final long ANY = -1;
  private static final int ANY_VLAN = 0;
  private static final List<String> PRIORITIES =
      List.of("zero", "one", "two", "three", "four", "five", "six", "seven");

  /** A gate may give frames another priority within the switch, their rank. */
  record Treatment(Policing policing, OptionalInt rank) {}

  private static final Treatment UNFILTERED = new Treatment(Policing.NONE, OptionalInt.empty());

  private record Identity(String port, Tag.Stream stream) {}

  /** What a filter matches, and where it sends a frame. */
  private record Rule(long handle, long priority, long sdu, long gate) {
    static Rule of(XmlNode filter) {
      return new Rule(
          filter.has("wildcard") ? ANY : filter.number("stream-handle"),
          StreamFilters.priority(filter.value("priority-spec"), "wildcard").orElse((int) ANY),
          filter.number("max-sdu-size"),
          filter.number("stream-gate-ref"));
    }
  }

  private record Filter(int place, long id, long priority, Treatment treatment) {}

  private final long epoch;
  private final Map<Identity, Long> handles = new HashMap<>();

  /** By the handle that they match, each list in the order of the table. */
  private final Map<Long, List<Filter>> filters = new HashMap<>();

  /** By the id of a filter. */
  private final Map<Long, Rule> rules = new HashMap<>();

  private final Map<Long, Policing.Bucket> meters = new HashMap<>();

  StreamFilters(long epoch) {
    this.epoch = epoch;
  }

  /** The first filter that matches applies, and a frame that matches none passes. */
  Treatment treat(String port, Tag tag) {
    Long handle = handles.get(new Identity(port, tag.stream()));
    if (handle == null) {
      handle =
          handles.getOrDefault(new Identity(port, new Tag.Stream(tag.address(), ANY_VLAN)), ANY);
    }
    Filter own = first(handle, tag);
    Filter any = first(ANY, tag);
    Filter filter = own.place() < any.place() ? own : any;
    Policing.Bucket meter = meters.get(filter.id());
    Treatment treatment = filter.treatment();
    return meter == null
        ? treatment
        : new Treatment(treatment.policing().then(meter), treatment.rank());
  }

  private Filter first(long handle, Tag tag) {
    for (Filter filter : filters.getOrDefault(handle, List.of())) {
      if (filter.priority() == ANY || filter.priority() == tag.priority()) {
        return filter;
      }
    }
    return new Filter(Integer.MAX_VALUE, ANY, ANY, UNFILTERED);
  }

  void read(XmlNode root) {
    if (!root.has("bridges")) {
      throw new IllegalArgumentException("bridges");
    }
    for (XmlNode identity : YangReader.sorted(root.all("stream-identity"), "index")) {
      XmlNode header = identity.all("null-stream-identification").get(0);
      header.expect("tagged", header.number("vlan") == ANY_VLAN ? "all" : "tagged");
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
      Rule rule = Rule.of(filter);
      Treatment gate = gates.get(rule.gate());
      if (gate == null) {
        throw new IllegalArgumentException("there is no gate " + filter.value("stream-gate-ref"));
      }
      long id = filter.number("stream-filter-instance-id");
      rules.put(id, rule);
      Policing policing = gate.policing().atMost(YangReader.mostBytes(rule.sdu()));
      filters
          .computeIfAbsent(rule.handle(), unused -> new ArrayList<>())
          .add(new Filter(place++, id, rule.priority(), new Treatment(policing, gate.rank())));
    }
  }

  /**
   * The file repeats the filters that it adds meters to, and their gate. It must not change those
   * filters.
   */
  void readMeters(XmlNode root) {
    for (XmlNode component : root.all("bridges", "bridge", "component")) {
      component
          .all("stream-gates", "stream-gate-instance-table")
          .forEach(
              gate -> {
                gate.has("stream-gate-instance-id");
                gate(gate);
              });
      Map<Long, Policing.Bucket> buckets = new HashMap<>();
      for (XmlNode meter : component.all("flow-meters", "flow-meter-instance-table")) {
        buckets.put(meter.number("flow-meter-instance-id"), bucket(meter));
      }
      for (XmlNode filter : component.all("stream-filters", "stream-filter-instance-table")) {
        long id = filter.number("stream-filter-instance-id");
        Rule rule = Rule.of(filter);
        if (!rules.getOrDefault(id, rule).equals(rule)) {
          throw new IllegalArgumentException("filter " + id + " differs from that in policing.xml");
        }
        Policing.Bucket bucket = buckets.get(filter.number("flow-meter-ref"));
        if (bucket == null) {
          throw new IllegalArgumentException("there is no meter " + filter.value("flow-meter-ref"));
        }
        if (filter.value("flow-meter-enable").equals("true")) {
          meters.put(id, bucket);
        }
      }
    }
  }

  private static Policing.Bucket bucket(XmlNode meter) {
    meter.expect("excess-information-rate", "0");
    meter.expect("excess-burst-size", "0");
    meter.expect("coupling-flag", "zero");
    meter.expect("color-mode", "color-blind");
    meter.expect("drop-on-yellow", "true");
    return new Policing.Bucket(
        (double) meter.number("committed-information-rate") / Byte.SIZE,
        meter.number("committed-burst-size"),
        false,
        0);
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

package org.ttestudio.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.NodePorts;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.NodeKinds;
import org.ttestudio.importing.draft.Service;

/** Writes a draft as a formatted, commented spec. */
final class SpecText {
  private static final int WIDTH = 110;

  private final Draft draft;

  private final Map<String, String> nodes = new LinkedHashMap<>();
  private final List<String> flows;
  private final boolean portsNeedLetter;

  private final NodeKinds kinds;

  private final StringBuilder out = new StringBuilder();

  private final Map<Integer, String> placeOfLine = new HashMap<>();

  SpecText(Draft draft) {
    this.draft = draft;

    List<String> given = List.copyOf(draft.neighbours().keySet());
    List<String> legal = LegalNames.of(given, "n");
    IntStream.range(0, given.size())
        .forEach(index -> nodes.put(given.get(index), legal.get(index)));
    List<String> streams = draft.streams.stream().map(Draft.Traffic::name).toList();
    flows = LegalNames.of(streams, "f");
    noteRenamed("Nodes", given, legal);
    noteRenamed("Flows", streams, flows);
    kinds = new NodeKinds(draft);
    portsNeedLetter =
        draft.wires.values().stream()
            .flatMap(wire -> wire.ports().stream())
            .flatMap(ports -> Stream.of(ports.near(), ports.far()))
            .anyMatch(
                port ->
                    port.matches("\\d+")
                        && !(port.matches("[1-9]\\d{0,3}")
                            && Integer.parseInt(port) <= NodePorts.HIGHEST_NUMBER));
    if (portsNeedLetter) {
      draft.notes.add(
          "A device numbers its ports from 1 to "
              + NodePorts.HIGHEST_NUMBER
              + ", so the ports 0, 1 and so on are named p0, p1 and so on.");
    }
    if (draft.streams.stream()
        .anyMatch(stream -> stream.isScheduled() && stream.offset().isEmpty())) {
      draft.notes.add(
          "Flows without an offset get 'offset any': the schedule chooses their release.");
    }
    if (given.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count()
        < given.size()) {
      draft.notes.add("Some nodes' names differ only in letter case; they are kept apart.");
    }
    if (draft.wires.values().stream().anyMatch(wire -> wire.rate().isEmpty())) {
      draft.notes.add("Links without a rate are given 1 Gbps.");
    }
  }

  private void noteRenamed(String what, List<String> given, List<String> legal) {
    List<String> renamed =
        IntStream.range(0, given.size())
            .filter(index -> !given.get(index).equals(legal.get(index)))
            .mapToObj(index -> "'" + given.get(index) + "' to " + legal.get(index))
            .toList();
    if (!renamed.isEmpty()) {
      draft.notes.add(what + " are renamed: " + Draft.some(renamed) + ".");
    }
  }

  Imported write(String network, OptionalLong slotNanos, List<String> furtherNotes) {
    List<String> notes = Stream.concat(draft.allNotes().stream(), furtherNotes.stream()).toList();
    out.append("// Imported from ").append(draft.origin).append(".\n");
    notes.forEach(
        note ->
            out.append("// ").append(note.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")).append('\n'));
    out.append("network ").append(LegalNames.plain(network, "N")).append("\n\n");
    slotNanos.ifPresent(
        slot -> out.append("slot ").append(time(BigDecimal.valueOf(slot))).append('\n'));
    out.append(draft.settings).append(draft.hasOtherTraffic ? "" : "other none\n");
    out.append('\n');
    writeNodes("switch", kinds::isSwitch, "");
    writeNodes("endsystem", node -> !kinds.isSwitch(node), "");
    draft.devices.values().stream()
        .map(Draft.Device::attributes)
        .filter(attributes -> !attributes.isEmpty())
        .distinct()
        .forEach(
            attributes ->
                writeNodes(
                    "device",
                    node ->
                        draft.devices.containsKey(node)
                            && draft.devices.get(node).attributes().equals(attributes),
                    attributes));
    out.append('\n');
    int line = (int) out.chars().filter(sign -> sign == '\n').count();
    Set<Draft.Wire> written = new HashSet<>();
    for (Draft.Wire wire : draft.wires.values()) {
      if (!written.contains(wire)) {
        String place = draft.placeOfWire.get(wire.ends());
        line++;
        if (place != null) {
          placeOfLine.put(line, place);
        }
        writeLink(wire, written);
      }
    }
    out.append('\n');
    line++;
    for (int index = 0; index < flows.size(); index++) {
      placeOfLine.put(++line, draft.streams.get(index).place());
      writeFlow(flows.get(index), draft.streams.get(index));
    }
    return new Imported(
        out.toString(),
        draft.origin,
        flows.size(),
        Stream.concat(draft.fileNotes.stream(), notes.stream()).toList(),
        placeOfLine);
  }

  private void writeNodes(String keyword, Predicate<String> chosen, String attributes) {
    StringBuilder line = new StringBuilder();
    for (String node : nodes.keySet().stream().filter(chosen).map(this::name).toList()) {
      if (!line.isEmpty() && line.length() + node.length() + attributes.length() > WIDTH) {
        out.append(line).append(attributes).append('\n');
        line.setLength(0);
      }
      line.append(line.isEmpty() ? keyword + " " : ", ").append(node);
    }
    out.append(line).append(line.isEmpty() ? "" : attributes + "\n");
  }

  private void writeLink(Draft.Wire wire, Set<Draft.Wire> written) {
    Draft.Wire back = draft.wires.get(wire.ends().reversed());
    boolean duplex = back != null && attributes(back.reversed()).equals(attributes(wire));
    written.add(duplex ? back : wire);
    out.append("link ")
        .append(name(wire.from()))
        .append(duplex ? " -- " : " -> ")
        .append(name(wire.to()))
        .append(attributes(wire))
        .append('\n');
  }

  private String attributes(Draft.Wire wire) {
    return wire.rate()
            .filter(rate -> rate.compareTo(BigDecimal.TEN.pow(9)) != 0)
            .map(
                rate ->
                    " rate "
                        + (rate.compareTo(BigDecimal.TEN.pow(9)) > 0
                            ? number(rate.movePointLeft(9)) + " Gbps"
                            : number(rate.movePointLeft(6)) + " Mbps"))
            .orElse("")
        + (wire.latency().signum() == 0 ? "" : " latency " + time(wire.latency()))
        + wire.ports()
            .map(ports -> " ports " + port(ports.near()) + ", " + port(ports.far()))
            .orElse("");
  }

  private String port(String name) {
    return quoted(portsNeedLetter && name.matches("\\d+") ? "p" + name : name);
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\"\\p{Cc}]", "_") + '"';
  }

  private void writeFlow(String name, Draft.Traffic stream) {
    out.append("flow ")
        .append(name)
        .append(" from ")
        .append(name(stream.source()))
        .append(" to ")
        .append(names(stream.destinations()))
        .append(" period ")
        .append(period(stream.period()));
    stream
        .deadline()
        .filter(deadline -> deadline.compareTo(stream.period()) != 0)
        .ifPresent(deadline -> out.append(" deadline ").append(time(deadline)));
    out.append(
        stream
            .offset()
            .map(offset -> offset.signum() == 0 ? "" : " offset " + time(offset))
            .orElse(stream.isScheduled() ? " offset any" : ""));
    stream.size().ifPresent(size -> out.append(" size ").append(number(size)).append(" B"));
    out.append(stream.attributes());
    writeCarriage(stream.carriage());
    out.append('\n');
  }

  private void writeCarriage(Carriage carriage) {
    out.append(carriage.service() == Service.TT ? "" : " class " + carriage.service().word());
    out.append(carriage.jitter().signum() == 0 ? "" : " jitter " + time(carriage.jitter()));
    carriage.priority().ifPresent(priority -> out.append(" priority ").append(priority));
    carriage.vlan().ifPresent(vlan -> out.append(" vlan ").append(vlan));
    out.append(carriage.copies() > 1 ? " copies " + carriage.copies() : "");
    carriage.paths().forEach(path -> out.append(" route ").append(names(path)));
  }

  private String name(String node) {
    return Objects.requireNonNull(nodes.get(node));
  }

  private String names(List<String> list) {
    return list.stream().map(this::name).collect(Collectors.joining(", "));
  }

  /**
   * One that is no whole number of nanoseconds is exact only as the frequency that it comes from.
   */
  private static String period(BigDecimal nanos) {
    return nanos.stripTrailingZeros().scale() <= 0
        ? time(nanos)
        : number(BigDecimal.TEN.pow(9).divide(nanos, MathContext.DECIMAL64)) + " Hz";
  }

  private static String time(BigDecimal nanos) {
    int thousands =
        nanos.compareTo(BigDecimal.TEN.pow(6)) >= 0
            ? 2
            : nanos.compareTo(BigDecimal.TEN.pow(3)) >= 0 ? 1 : 0;
    return number(nanos.movePointLeft(3 * thousands))
        + " "
        + List.of("ns", "us", "ms").get(thousands);
  }

  private static String number(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}

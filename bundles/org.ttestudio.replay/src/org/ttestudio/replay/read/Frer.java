package org.ttestudio.replay.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.replay.device.Recovery;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.device.Tag;

/** An end system's frame replication and elimination, given its frer.xml. */
final class Frer implements Setup.Elimination {
  private static final long MILLISECOND = 1_000_000;
  private static final String PASSIVE = "null-stream-identification";

  private record Place(String port, long handle) {}

  private record Inlet(String port, Tag.Stream stream) {}

  private record Member(String port, Tag tag) {}

  private final Map<Inlet, Long> arriving = new HashMap<>();
  private final Map<String, List<Place>> handedOver = new LinkedHashMap<>();
  private final Map<Place, Tag> tags = new HashMap<>();
  private final Set<Long> numbered = new HashSet<>();
  private final Set<Place> encoded = new HashSet<>();
  private final Set<Place> decoded = new HashSet<>();
  private final Map<Place, List<Long>> splits = new HashMap<>();
  private final Map<Place, Recovery> recoveries = new HashMap<>();

  void read(XmlNode root) {
    if (!root.has("frer")) {
      throw new IllegalArgumentException("frer");
    }
    root.all("stream-identity").forEach(this::readIdentity);
    for (XmlNode entry : root.all("frer", "sequence-generation")) {
      entry.has("index");
      entry.expect("direction-out-facing", "false");
      numbered.addAll(handles(entry, "stream"));
    }
    for (XmlNode entry : root.all("frer", "sequence-identification")) {
      entry.expect("direction-out-facing", "true");
      if (entry.has("encapsulation", "r-tag")) {
        decoded.addAll(places(entry, "stream"));
        if (entry.value("active").equals("true")) {
          encoded.addAll(places(entry, "stream"));
        }
      }
    }
    for (XmlNode entry : root.all("frer", "stream-split")) {
      entry.expect("direction-out-facing", "true");
      places(entry, "input-id").forEach(place -> splits.put(place, handles(entry, "output-id")));
    }
    root.all("frer", "sequence-recovery").forEach(this::readRecovery);
  }

  private void readIdentity(XmlNode identity) {
    identity.has("index");
    long handle = identity.number("handle");
    for (XmlNode header : identity.all(PASSIVE)) {
      for (XmlNode port : identity.all("in-facing", "input-port")) {
        header.expect("tagged", "all");
        header.expect("vlan", "0");
        handedOver
            .computeIfAbsent(address(header), unused -> new ArrayList<>())
            .add(new Place(port.text(), handle));
      }
      for (XmlNode port : identity.all("out-facing", "input-port")) {
        header.expect("tagged", "tagged");
        Tag.Stream stream = new Tag.Stream(address(header), (int) header.number("vlan"));
        arriving.put(new Inlet(port.text(), stream), handle);
      }
    }
    for (XmlNode header : identity.all("dmac-vlan-stream-identification", "down")) {
      header.expect("tagged", "tagged");
      Tag tag =
          new Tag(address(header), (int) header.number("vlan"), (int) header.number("priority"));
      identity
          .all("out-facing", "output-port")
          .forEach(port -> tags.put(new Place(port.text(), handle), tag));
    }
  }

  private void readRecovery(XmlNode entry) {
    entry.has("algorithm", "vector");
    entry.expect("direction-out-facing", "false");
    entry.expect("take-no-sequence", "true");
    entry.expect("individual-recovery", "false");
    entry.expect("latent-error-detection", "false");
    Recovery recovery =
        new Recovery(
            entry.number("index"),
            entry.number("history-length"),
            Math.multiplyExact(entry.number("reset-timeout"), MILLISECOND));
    places(entry, "stream").forEach(place -> recoveries.put(place, recovery));
  }

  private static String address(XmlNode header) {
    return YangReader.address(header.value("destination-mac"));
  }

  private static List<Long> handles(XmlNode entry, String name) {
    return entry.all(name).stream().map(node -> Long.valueOf(node.text())).toList();
  }

  private static List<Place> places(XmlNode entry, String name) {
    List<Long> handles = handles(entry, name);
    return entry.all("port").stream()
        .flatMap(port -> handles.stream().map(handle -> new Place(port.text(), handle)))
        .toList();
  }

  @Override
  public Recovery recovery(String port, Tag.Stream stream) {
    Place place = new Place(port, arriving.getOrDefault(new Inlet(port, stream), -1L));
    return decoded.contains(place) ? recoveries.getOrDefault(place, Recovery.NONE) : Recovery.NONE;
  }

  /** The flows that it copies, but not as the send table says. */
  List<String> miscopied(List<Setup.Send> sends) {
    return sends.stream()
        .filter(send -> handedOver.containsKey(send.tag().address()))
        .collect(
            Collectors.groupingBy(
                send -> List.<Object>of(send.flow(), send.packet(), send.fragment()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(copies -> !makes(copies))
        .map(copies -> copies.get(0).flow())
        .distinct()
        .toList();
  }

  /** Whether one handover gives just these copies, each numbered and within its interval. */
  private boolean makes(List<Setup.Send> copies) {
    List<Member> made = new ArrayList<>();
    for (Place place : handedOver.getOrDefault(copies.get(0).tag().address(), List.of())) {
      for (long handle : splits.getOrDefault(place, List.of(place.handle()))) {
        Place exit = new Place(place.port(), handle);
        Tag tag = tags.get(exit);
        if (tag == null || !encoded.contains(exit) || !numbered.contains(place.handle())) {
          return false;
        }
        made.add(new Member(place.port(), tag));
      }
    }
    long due = copies.stream().mapToLong(Setup.Send::time).min().orElseThrow();
    return copies.stream().allMatch(copy -> copy.time() - copy.lead() <= due)
        && copies.stream().allMatch(copy -> made.remove(new Member(copy.port(), copy.tag())))
        && made.isEmpty();
  }
}

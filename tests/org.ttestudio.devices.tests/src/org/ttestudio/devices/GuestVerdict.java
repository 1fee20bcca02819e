package org.ttestudio.devices;

import com.google.gson.JsonArray;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.devices.GuestNetwork.Row;
import org.ttestudio.devices.GuestTraffic.Frame;

/** Holds every frame that the guest's interfaces received against the tables. */
final class GuestVerdict {
  /** A frame that left just before a window is stamped so much later at most. */
  private static final long STAMPING_NANOS = 50_000;

  private static final int UNMARKED = -1;

  private final GuestTraffic traffic;
  private final GuestNetwork network;
  private final List<Row> dispatch;
  private final List<Seen> seen = new ArrayList<>();
  private final Set<String> faults = new TreeSet<>();
  private long start;

  private record Seen(String device, String by, long time, int tag, ByteBuffer head) {
    int index() {
      return head.getInt(GuestTraffic.MARK_AT) == GuestTraffic.MARK
          ? head.getInt(GuestTraffic.MARK_AT + 4)
          : UNMARKED;
    }

    boolean isOnWire() {
      return !by.startsWith("tte") && !by.equals("lo");
    }

    boolean isAtApplication() {
      return by.matches("tte\\d+\\.\\d+");
    }

    int vlan() {
      return tag & 0xfff;
    }

    int number() {
      return Short.toUnsignedInt(head.getShort(14));
    }
  }

  private GuestVerdict(GuestTraffic traffic, List<String> output) {
    this.traffic = traffic;
    network = traffic.network;
    dispatch = network.table("dispatch");
    for (String line : output) {
      String[] words = line.split(" ", -1);
      switch (words[0]) {
        case "start" -> start = Long.parseLong(words[1]);
        case "frame" ->
            seen.add(
                new Seen(
                    words[1],
                    words[2],
                    Long.parseLong(words[3]),
                    Integer.parseInt(words[4]),
                    ByteBuffer.wrap(HexFormat.of().parseHex(words[5]))));
        default -> faults.add(line);
      }
    }
  }

  static GuestVerdict of(GuestTraffic traffic, List<String> output) {
    GuestVerdict verdict = new GuestVerdict(traffic, output);
    for (int index = 0; index < traffic.frames.size(); index++) {
      verdict.check(traffic.frames.get(index), verdict.sightings(index));
    }
    verdict.sightings(UNMARKED).stream().filter(Seen::isOnWire).forEach(verdict::checkOther);
    return verdict;
  }

  Set<String> faults() {
    return faults;
  }

  /**
   * When the flow's frames came to the device by a cable, in the order of sending, from the probe's
   * start.
   */
  List<Long> arrivals(String flow, String device) {
    return IntStream.range(0, traffic.frames.size())
        .filter(
            index ->
                traffic
                    .frames
                    .get(index)
                    .row()
                    .filter(row -> row.text("flow").equals(flow))
                    .isPresent())
        .boxed()
        .flatMap(index -> sightings(index).stream())
        .filter(each -> each.isOnWire() && each.device().equals(device))
        .map(each -> each.time() - start)
        .toList();
  }

  private List<Seen> sightings(int index) {
    return seen.stream().filter(each -> each.index() == index).toList();
  }

  private void check(Frame frame, List<Seen> sightings) {
    List<Seen> onWire = sightings.stream().filter(Seen::isOnWire).toList();
    Stream<String> reached = onWire.stream().map(Seen::device);
    switch (frame.kind()) {
      case SCHEDULED -> {
        Row row = frame.row().orElseThrow();
        checkRoute(row, onWire);
        checkDeliveries(frame, row, sightings.stream().filter(Seen::isAtApplication).toList());
      }
      case UNSCHEDULED -> {
        Row row = frame.row().orElseThrow();
        onWire.forEach(each -> checkGap(row.text("flow"), each));
        expect(
            row.text("flow") + " is delivered to",
            network.streams("receiveUnscheduled").stream().filter(row::isOf).map(Row::device),
            sightings.stream().filter(Seen::isAtApplication).map(Seen::device));
      }
      case BABBLE ->
          onWire.stream()
              .filter(each -> !exit(each).device().equals(frame.device()))
              .forEach(each -> checkGap("babble", each));
      case OTHER -> {
        onWire.forEach(this::checkOther);
        expect(
            "a broadcast reaches",
            network.devices().stream().filter(device -> !device.equals(frame.device())),
            reached);
      }
      case HELD -> expect("a frame that its sender must drop reaches", Stream.empty(), reached);
      case STRAY -> {
        if (sightings.size() != 1) {
          faults.add("a stray frame reaches " + reached.toList());
        }
      }
    }
  }

  private void checkRoute(Row sent, List<Seen> onWire) {
    List<Row> windows =
        dispatch.stream()
            .filter(row -> row.isOf(sent) && row.number("vlan") == sent.number("vlan"))
            .toList();
    expect(
        sent.text("flow") + " leaves by",
        windows.stream().map(GuestVerdict::place).distinct(),
        onWire.stream().map(each -> place(exit(each))));
    for (Seen each : onWire) {
      String place = place(exit(each));
      if (each.tag() != (sent.number("priority") << 13 | sent.number("vlan"))) {
        faults.add(sent.text("flow") + " has a wrong tag at " + place);
      }
      if (windows.stream()
          .noneMatch(row -> place(row).equals(place) && row.isOpenAt(each.time(), 0))) {
        faults.add(sent.text("flow") + " is outside its windows at " + place);
      }
    }
  }

  /** A receiver must take the frame for the packet that it is: by its number, or by its time. */
  private void checkDeliveries(Frame frame, Row sent, List<Seen> deliveries) {
    List<Row> receivers = network.streams("receive").stream().filter(sent::isOf).toList();
    expect(
        sent.text("flow") + " is delivered to",
        receivers.stream().map(Row::device),
        deliveries.stream().map(Seen::device));
    long packet = start / network.span() * traffic.packetsPerSpan(sent) + frame.packet();
    for (Row receiver : receivers) {
      long number = packet * receiver.number("fragments") + sent.number("fragment");
      for (Seen each : deliveries) {
        if (!each.device().equals(receiver.device())) {
          continue;
        }
        if (each.time() > handover(receiver, packet)) {
          faults.add(sent.text("flow") + " is late at " + each.device());
        }
        if (receiver.holds("numbered")
            ? each.number() != number % 65536
            : each.time() <= handover(receiver, packet - 1)) {
          faults.add(sent.text("flow") + " is taken for another packet at " + each.device());
        }
      }
    }
  }

  private static long handover(Row receiver, long packet) {
    JsonArray offsets = receiver.cells().getAsJsonArray("packetsNs");
    return receiver.number("firstReleaseNs")
        + packet / offsets.size() * receiver.number("periodNs")
        + offsets.get((int) (packet % offsets.size())).getAsLong()
        + receiver.number("holdNs");
  }

  /** The hosts' own frames are among these. */
  private void checkOther(Seen each) {
    Row exit = exit(each);
    if (each.vlan() != 0) {
      faults.add("other traffic is in VLAN " + each.vlan() + " at " + place(exit));
    }
    if (!exit.holds("otherTraffic")) {
      faults.add("other traffic leaves the tree at " + place(exit));
    }
    checkGap("other traffic", each);
  }

  private void checkGap(String what, Seen each) {
    Row exit = exit(each);
    if (dispatch.stream()
        .anyMatch(
            row -> place(row).equals(place(exit)) && row.isOpenAt(each.time(), STAMPING_NANOS))) {
      faults.add(what + " is in a window at " + place(exit));
    }
  }

  private void expect(String what, Stream<String> expected, Stream<String> actual) {
    List<String> right = expected.sorted().toList();
    List<String> found = actual.sorted().toList();
    if (!right.equals(found)) {
      faults.add(what + " " + found + " and not " + right);
    }
  }

  private Row exit(Seen each) {
    return network.peer(network.port(each.device(), each.by()));
  }

  private static String place(Row row) {
    return row.device() + "." + row.text("port");
  }
}

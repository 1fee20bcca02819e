package org.ttestudio.devices;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ttestudio.devices.GuestNetwork.Row;

/** The frames that the guest's probe sends. Its applications know streams.json, and no more. */
final class GuestTraffic {
  static final int LAPS = 4;
  static final String BROADCAST = "ff:ff:ff:ff:ff:ff";

  /** After the headers of UDP, a mark and an index tell the verdict which frame it sees. */
  static final int MARK_AT = 42;

  static final int MARK = 0x54544521;

  private static final int HEAD = 56;
  private static final int ADDRESSES = 12;
  private static final int HEADERS = 22;
  private static final int TAG_AND_CHECKSUM = 8;
  private static final int SMALL = 100;
  private static final short EXPERIMENTAL = (short) 0x88b5;

  final GuestNetwork network;
  final List<Frame> frames = new ArrayList<>();

  /** What is to become of a frame. */
  enum Kind {
    /** It keeps to the tables. */
    SCHEDULED,
    /** Of an unscheduled flow: it is delivered once, and passes between the windows. */
    UNSCHEDULED,
    /** It may be beyond its flow's rate, so it may be dropped. */
    BABBLE,
    /** It reaches every other device once, between the windows. */
    OTHER,
    /** It never leaves its sender. */
    HELD,
    /** It is put on the wire by force, and the next device drops it. */
    STRAY
  }

  /**
   * A flow's frame has a row. A scheduled one has a packet, which counts from the probe's start.
   */
  record Frame(Kind kind, String device, long at, String line, Optional<Row> row, long packet) {}

  GuestTraffic(GuestNetwork network) {
    this.network = network;
  }

  /**
   * All flows, in turn at the very start and the very end of their intervals, less the time that
   * the guest's one processor needs. Flows whose names start with "udp" carry that.
   */
  GuestTraffic applications(long haste) {
    for (Row row : network.streams("send")) {
      long cycle = row.number("cycleNs");
      for (long lap = 0; lap < LAPS * network.span() / cycle; lap++) {
        long shift = lap % 2 == 0 ? haste - row.number("leadNs") : row.number("lagNs") - haste;
        long packet = lap * count(row, "packet") + row.number("packet");
        boolean udp = row.text("flow").startsWith("udp");
        ByteBuffer head = head(row.text("address"));
        if (udp) {
          putUdp(head, bytes(row) - HEADERS);
        } else {
          head.putShort(EXPERIMENTAL)
              .putShort((short) (packet * count(row, "fragment") + row.number("fragment")));
        }
        long at = row.number("sendNs") + lap * cycle + shift;
        long numbers = udp ? 0 : packetsPerSpan(row) * count(row, "fragment");
        String line =
            line(row.device(), vlanInterface(row), at, row.number("priority"), false, bytes(row));
        frames.add(
            new Frame(
                Kind.SCHEDULED,
                row.device(),
                at,
                line + numbers + " " + marked(head, MARK_AT),
                Optional.of(row),
                packet));
      }
    }
    return this;
  }

  long packetsPerSpan(Row row) {
    return count(row, "packet") * network.span() / row.number("cycleNs");
  }

  private long count(Row row, String column) {
    return network.streams("send").stream()
        .filter(row::isOf)
        .map(each -> each.number(column))
        .distinct()
        .count();
  }

  /** Broadcasts from a socket with each priority, spread over a lap. */
  GuestTraffic otherTraffic(String device, String port) {
    for (int priority = 0; priority < 8; priority++) {
      long at = network.span() * priority / 8;
      add(
          Kind.OTHER,
          device,
          at,
          line(device, port, at, priority, false, SMALL),
          head(BROADCAST),
          Optional.empty());
    }
    return this;
  }

  /** All fragments of an unscheduled flow's packet. */
  GuestTraffic packet(Row row, long at) {
    for (int fragment = 0; fragment < row.number("fragments"); fragment++) {
      add(Kind.UNSCHEDULED, row, false, at, bytes(row), row.text("address"));
    }
    return this;
  }

  /**
   * So many frames of an unscheduled flow, evenly over the time. With force, they pass the sender's
   * own meter by.
   */
  GuestTraffic babble(Row row, int count, long nanos, boolean force) {
    for (int frame = 0; frame < count; frame++) {
      add(Kind.BABBLE, row, force, frame * nanos / (count - 1), bytes(row), row.text("address"));
    }
    return this;
  }

  /** A frame that is handed to the VLAN interface of a row, with that row's priority. */
  GuestTraffic held(Row row, String address, long at, int bytes) {
    return add(Kind.HELD, row, false, at, bytes, address);
  }

  /** A frame with the tag of a row, from a sender that heeds no gate. */
  GuestTraffic stray(Row row, String address, long at, int bytes) {
    return add(Kind.STRAY, row, true, at, bytes, address);
  }

  private GuestTraffic add(Kind kind, Row row, boolean force, long at, int bytes, String address) {
    ByteBuffer head = head(address);
    if (force) {
      head.putShort((short) 0x8100)
          .putShort((short) (row.number("priority") << 13 | row.number("vlan")));
    }
    String line =
        force
            ? line(row.device(), row.text("port"), at, 0, true, bytes + 4)
            : line(row.device(), vlanInterface(row), at, row.number("priority"), false, bytes);
    return add(kind, row.device(), at, line, head, Optional.of(row));
  }

  /** A tag in the head moves the mark, as it does all that follows. */
  private GuestTraffic add(
      Kind kind, String device, long at, String line, ByteBuffer head, Optional<Row> row) {
    int mark = MARK_AT + head.position() - ADDRESSES;
    frames.add(
        new Frame(
            kind, device, at, line + "0 " + marked(head.putShort(EXPERIMENTAL), mark), row, 0));
    return this;
  }

  /** The probe's input. Frames of the same instant keep their order. */
  String plan() {
    return frames.stream()
        .sorted(Comparator.comparingLong(Frame::at))
        .map(frame -> frame.line() + "\n")
        .collect(Collectors.joining());
  }

  static int bytes(Row row) {
    return (int) Math.max(64, row.number("bytes"));
  }

  private String vlanInterface(Row row) {
    return "tte%d.%d"
        .formatted(
            network.port(row.device(), row.text("port")).number("number"), row.number("vlan"));
  }

  private static String line(
      String device, String from, long at, long priority, boolean bypass, int bytes) {
    return "%s %s %d %d %d %d "
        .formatted(device, from, at, priority, bypass ? 1 : 0, bytes - TAG_AND_CHECKSUM);
  }

  private static ByteBuffer head(String address) {
    return ByteBuffer.allocate(HEAD)
        .put(HexFormat.ofDelimiter(":").parseHex(address + ":02:00:00:00:00:01"));
  }

  private String marked(ByteBuffer head, int at) {
    return HexFormat.of().formatHex(head.putInt(at, MARK).putInt(at + 4, frames.size()).array());
  }

  /** From 192.0.2.1 to the group 239.1.1.1. A bridge would drop it if the checksum were wrong. */
  private static void putUdp(ByteBuffer head, int length) {
    int[] words = {0x4500, length, 0, 0, 0x0111, 0, 0xc000, 0x0201, 0xef01, 0x0101};
    int sum = 0;
    for (int word : words) {
      sum += word;
    }
    words[5] = ~(sum % 0xffff);
    head.putShort((short) 0x0800);
    for (int word : words) {
      head.putShort((short) word);
    }
    head.putShort((short) 5000).putShort((short) 5000).putShort((short) (length - 20));
  }
}

package org.ttestudio.replay.run;

/**
 * One copy of a packet's fragment on its way. Devices see only its size, and its {@link Way}'s
 * header.
 *
 * @param bytes from header to checksum; 0 if its flow has no size
 */
public record Frame(int flow, long packet, int fragment, int copy, int bytes, Frame.Kind kind) {
  public enum Kind {
    SCHEDULED,
    /** A scheduled frame that something has held up. */
    LATE,
    /** One that nobody should have sent. */
    EXTRA
  }

  public boolean isStray() {
    return kind != Kind.SCHEDULED;
  }

  public Frame late() {
    return new Frame(flow, packet, fragment, copy, bytes, Kind.LATE);
  }

  public Frame extra(int size) {
    return new Frame(flow, packet, fragment, copy, size, Kind.EXTRA);
  }
}

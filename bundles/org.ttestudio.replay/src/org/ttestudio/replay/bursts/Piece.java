package org.ttestudio.replay.bursts;

/**
 * A frame on a hop.
 *
 * @param number its place among the frames that the flow sends in the trial
 * @param release that of its packet
 * @param role of its packet
 */
record Piece(Hop hop, int number, long release, int bytes, Piece.Role role) {
  enum Role {
    /** Of the burst of the flow that is hunted, and the last of that. */
    WATCHED,
    /** Up to the end of its flow's burst. It takes the margin on each hop. */
    EARLIER,
    /** After that. It hurries to catch up. */
    LATER,
    /** Clock synchronisation in the queue of its port, which goes no further. */
    SYNC
  }

  int flowBytes() {
    return role == Role.SYNC ? 0 : bytes;
  }

  Piece on(Hop next) {
    return new Piece(next, number, release, bytes, role);
  }
}

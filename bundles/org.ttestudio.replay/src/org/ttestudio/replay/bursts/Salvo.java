package org.ttestudio.replay.bursts;

/**
 * When a flow releases its packets around one instant, as densely as its period and jitter allow.
 *
 * @param anchor when it releases its burst
 * @param leadsUp whether the jitter brings the packets before that close to it, or else those after
 *     it
 * @param shrinks whether the packets after the anchor have the shortest frames
 */
record Salvo(long anchor, boolean leadsUp, boolean shrinks) {
  Salvo shifted(long by) {
    return new Salvo(anchor + by, leadsUp, shrinks);
  }

  /** Packet 0 is the last of the burst. */
  long release(Sender sender, long packet) {
    long period = sender.flow.periodPicos();
    long rest = sender.flow.jitterPicos() % period;
    if (packet > 0) {
      return anchor + packet * period - (leadsUp ? 0 : rest);
    }
    long earlier = -packet - (sender.burst() - 1);
    return earlier <= 0 ? anchor : anchor - earlier * period + (leadsUp ? rest : 0);
  }
}

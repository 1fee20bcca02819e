package org.ttestudio.replay.run;

import org.ttestudio.replay.device.Setup;

/** The circumstances of one pass. Those that it does not override are the nominal ones. */
public interface Conditions {
  Conditions NOMINAL = () -> "";

  /** How a fault's message starts, such as "with late frames". */
  String name();

  default String describe(String fault) {
    return name().isEmpty() ? fault : name() + ": " + fault;
  }

  /** Whether the pass stands on its own, or else is held to the times of the nominal one. */
  default boolean isBaseline() {
    return equals(NOMINAL);
  }

  default boolean isDead(int link) {
    return false;
  }

  /** Whether the link takes its full latency, or else none. */
  default boolean isSlow(int link) {
    return true;
  }

  /** In nanoseconds. */
  default long clockAhead(int node) {
    return 0;
  }

  /** How long after the entry's time the source hands the frame to the link's port. */
  default long handover(Setup.Send send, int link) {
    return 0;
  }

  default boolean loses(Frame frame) {
    return false;
  }

  /** Bit q is set if other traffic keeps queue q of the link's port full. */
  default int otherQueues(int link) {
    return 0;
  }

  /** What misbehaves, made anew for the pass. */
  default Mischief mischief(Pass pass) {
    return Mischief.NONE;
  }
}

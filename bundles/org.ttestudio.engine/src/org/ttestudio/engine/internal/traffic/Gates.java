package org.ttestudio.engine.internal.traffic;

import org.ttestudio.engine.devices.GateList;

/**
 * What the scheduled frames leave of a port.
 *
 * @param scheduled as bits, the priorities that serve them
 */
public record Gates(GateList list, int scheduled) {
  public static final Gates NONE = new Gates(GateList.OPEN, 0);
}

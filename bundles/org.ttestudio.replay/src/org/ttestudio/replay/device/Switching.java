package org.ttestudio.replay.device;

import java.util.List;
import java.util.Optional;

/** What a device does with a frame, going by its header alone. Empty results are drops. */
public interface Switching {
  /**
   * A frame that has entered.
   *
   * @param tag with the VLAN that the device has put it in
   * @param rank the priority by which the device picks its queue
   * @param local whether the device's own applications can get it
   */
  record Entry(Policing policing, Tag tag, int rank, List<String> exits, boolean local) {}

  /** A frame on its way out, with the tag that it will have on the wire. */
  record Exit(Policing policing, Tag tag, int queue) {}

  Optional<Entry> enter(String port, Tag tag);

  Optional<Exit> leave(String port, Tag tag, int rank);

  /** A frame of the device's own applications. */
  default Optional<Exit> send(String port, Tag tag) {
    return leave(port, tag, tag.priority());
  }

  Gates gates(String port);

  /** The queue that the port has for a priority. */
  int queue(String port, int priority);

  Optional<Shaper> shaper(String port, int queue);

  /** The most bytes of flows that are said to wait in the queue. */
  default long backlog(String port, int queue) {
    return Policing.UNLIMITED;
  }

  /** The largest frame that the port sends and receives. */
  default int mostBytes(String port) {
    return Policing.ANY_SIZE;
  }
}

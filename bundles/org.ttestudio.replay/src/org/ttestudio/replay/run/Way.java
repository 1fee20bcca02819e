package org.ttestudio.replay.run;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.device.Tag;

/** What two neighbours do with the frames of one header: one queues them, the other takes them. */
public final class Way {
  public final int link;
  public final Tag tag;
  public final int queue;
  public final Policing atExit;

  /** Worked out on first use, since ways may form loops. Any thread gets an equal result. */
  @Nullable Arrival arrival;

  /**
   * At the link's far end.
   *
   * @param cut the ways on which a frame may go on once its header has come
   * @param stored those on which it must have come whole
   * @param refusal why a frame goes nowhere, or not everywhere that it should; else empty
   */
  public record Arrival(
      Policing policing,
      Setup.@Nullable Receive receive,
      List<Way> cut,
      List<Way> stored,
      String refusal) {
    public boolean isDeadEnd() {
      return receive == null && cut.isEmpty() && stored.isEmpty();
    }

    public List<Way> onward() {
      return cut.isEmpty() ? stored : Stream.concat(cut.stream(), stored.stream()).toList();
    }

    Arrival with(UnaryOperator<Way> replacement) {
      return new Arrival(
          policing,
          receive,
          cut.stream().map(replacement).toList(),
          stored.stream().map(replacement).toList(),
          refusal);
    }
  }

  /** What tells ways apart. */
  public record Key(int link, Tag tag, int queue) {}

  Way(int link, Tag tag, int queue, Policing atExit) {
    this.link = link;
    this.tag = tag;
    this.queue = queue;
    this.atExit = atExit;
  }

  public Key key() {
    return new Key(link, tag, queue);
  }
}

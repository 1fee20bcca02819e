package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.List;

/** A reusable buffer for one frame's links and the slots in which it starts on them. */
public final class SchedulePath {
  private int[] links = new int[8];
  private int[] starts = new int[8];
  private int hops;

  public int hops() {
    return hops;
  }

  public int link(int hop) {
    return links[hop];
  }

  /** In slots after the frame's release. */
  public int start(int hop) {
    return starts[hop];
  }

  public void resize(int count) {
    if (count > links.length) {
      links = Arrays.copyOf(links, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
    }
    hops = count;
  }

  public void set(int hop, int link, int start) {
    links[hop] = link;
    starts[hop] = start;
  }

  public List<Integer> route() {
    return Arrays.stream(links, 0, hops).boxed().toList();
  }
}

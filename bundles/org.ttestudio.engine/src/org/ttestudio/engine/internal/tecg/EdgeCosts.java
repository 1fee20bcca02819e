package org.ttestudio.engine.internal.tecg;

/** What the communication edges of the TECG cost one frame. Times count from its release. */
public interface EdgeCosts {
  /** Returned where no edge will do. */
  int NONE = -1;

  /** Makes the answers that follow those for a frame that repeats every {@code cycle} slots. */
  void focus(Corridor corridor, int release, int cycle);

  /**
   * The first start from {@code earliest} to {@code latest} at which the frame may take the link
   * for less than {@code ceiling}, or {@link #NONE}.
   */
  int firstStartBelow(int link, int earliest, int latest, long ceiling);

  /** The cost of the start that {@link #firstStartBelow} last returned. */
  long cost();

  /** No edge costs less. The nearer that is to real costs, the faster the search. */
  long floor();
}

package org.ttestudio.engine.problem;

/** The largest problem that the engine accepts. Within these limits its arithmetic is exact. */
public final class Limits {
  /** Slots in the hypercycle. */
  public static final int HYPERCYCLE = 20_000_000;

  /** Frames of all flows in one hypercycle. */
  public static final long FRAMES = 20_000_000;

  /** Frames times the hops of their shortest routes. */
  public static final long TRANSMISSIONS = 100_000_000;

  /** Directed links times the hypercycle: the communication edges of the TECG. */
  public static final long LINK_SLOTS = 2_000_000_000;

  private Limits() {}
}

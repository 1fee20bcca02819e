package org.ttestudio.engine.problem;

/** One direction of a cable, between two indices into {@link Problem#nodes()}. */
public record Link(int from, int to, long bitsPerSecond, long latencyPicos) {
  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Link {}

  /** At 1 Gbps without latency, unless the builder is told otherwise. */
  public static Builder builder(int from, int to) {
    return new Builder(from, to);
  }

  public Builder toBuilder() {
    return builder(from, to).bitsPerSecond(bitsPerSecond).latencyPicos(latencyPicos);
  }

  /** Each method sets what the link's method of that name returns. */
  public static final class Builder {
    private final int from;
    private final int to;
    private long bitsPerSecond = 1_000_000_000;
    private long latencyPicos;

    private Builder(int from, int to) {
      this.from = from;
      this.to = to;
    }

    public Builder bitsPerSecond(long value) {
      bitsPerSecond = value;
      return this;
    }

    public Builder latencyPicos(long value) {
      latencyPicos = value;
      return this;
    }

    public Link build() {
      return new Link(from, to, bitsPerSecond, latencyPicos);
    }
  }
}

package org.ttestudio.engine.problem;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Periodic packets from one node to one or more others. All times are in slots. */
public final class Flow {
  private final String name;
  private final int source;
  private final List<Integer> destinations;
  private final int period;
  private final int release;
  private final long releaseDelayNanos;
  private final int deadline;
  private final int size;
  private final int weight;
  private final boolean cyclic;
  private final List<Integer> route;

  private Flow(Builder builder) {
    name = builder.name;
    source = builder.source;
    destinations = builder.destinations;
    period = builder.period;
    release = builder.release;
    releaseDelayNanos = builder.releaseDelayNanos;
    deadline = builder.deadline.orElse(period);
    size = builder.size;
    weight = builder.weight;
    cyclic = builder.cyclic;
    route = builder.route;
  }

  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Flow(
      String name,
      int source,
      List<Integer> destinations,
      int period,
      int release,
      long releaseDelayNanos,
      int deadline,
      int size,
      int weight,
      boolean cyclic,
      List<Integer> route) {
    this(
        builder(name)
            .from(source)
            .to(destinations)
            .period(period)
            .release(release)
            .releaseDelayNanos(releaseDelayNanos)
            .deadline(deadline)
            .size(size)
            .weight(weight)
            .cyclic(cyclic)
            .route(route));
  }

  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Flow(
      String name,
      int source,
      int destination,
      int period,
      int release,
      int deadline,
      int size,
      int weight,
      boolean cyclic,
      List<Integer> route) {
    this(
        builder(name)
            .from(source)
            .to(destination)
            .period(period)
            .release(release)
            .deadline(deadline)
            .size(size)
            .weight(weight)
            .cyclic(cyclic)
            .route(route));
  }

  /** It needs a source, a destination and a period; a problem refuses a flow without them. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  public Builder toBuilder() {
    return builder(name)
        .from(source)
        .to(destinations)
        .period(period)
        .release(release)
        .releaseDelayNanos(releaseDelayNanos)
        .deadline(deadline)
        .size(size)
        .weight(weight)
        .cyclic(cyclic)
        .route(route);
  }

  public String name() {
    return name;
  }

  public int source() {
    return source;
  }

  public List<Integer> destinations() {
    return destinations;
  }

  public int period() {
    return period;
  }

  /** When the first packet is released. */
  public int release() {
    return release;
  }

  /** By how much the offset was rounded up to the release. */
  public long releaseDelayNanos() {
    return releaseDelayNanos;
  }

  /** The time from a packet's release by which it must have arrived everywhere. */
  public int deadline() {
    return deadline;
  }

  /** A packet's bytes from header to checksum, or 0 if its wire time does not count. */
  public int size() {
    return size;
  }

  public int weight() {
    return weight;
  }

  /** Whether all packets must repeat one schedule-path under either scheme. */
  public boolean cyclic() {
    return cyclic;
  }

  /** The links that every frame must take, or none to leave the choice to the solver. */
  public List<Integer> route() {
    return route;
  }

  public boolean isMulticast() {
    return destinations.size() > 1;
  }

  public Flow withDeadline(int slots) {
    return toBuilder().deadline(slots).build();
  }

  public Flow withRoute(List<Integer> links) {
    return toBuilder().route(links).build();
  }

  public Flow withDestinations(List<Integer> nodes) {
    return toBuilder().to(nodes).build();
  }

  private List<Object> values() {
    return List.of(
        name,
        source,
        destinations,
        period,
        release,
        releaseDelayNanos,
        deadline,
        size,
        weight,
        cyclic,
        route);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flow flow && values().equals(flow.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Flow" + values();
  }

  /** Each method sets what the flow's method of that name returns. */
  public static final class Builder {
    private final String name;
    private int source = -1;
    private List<Integer> destinations = List.of();
    private int period;
    private int release;
    private long releaseDelayNanos;
    private OptionalInt deadline = OptionalInt.empty();
    private int size;
    private int weight = 1;
    private boolean cyclic;
    private List<Integer> route = List.of();

    private Builder(String name) {
      this.name = name;
    }

    public Builder from(int node) {
      source = node;
      return this;
    }

    public Builder to(int node) {
      return to(List.of(node));
    }

    public Builder to(List<Integer> nodes) {
      destinations = List.copyOf(nodes);
      return this;
    }

    public Builder period(int value) {
      period = value;
      return this;
    }

    /** Default: 0. */
    public Builder release(int value) {
      release = value;
      return this;
    }

    public Builder releaseDelayNanos(long value) {
      releaseDelayNanos = value;
      return this;
    }

    /** Default: the period. */
    public Builder deadline(int value) {
      deadline = OptionalInt.of(value);
      return this;
    }

    public Builder size(int value) {
      size = value;
      return this;
    }

    /** Default: 1. */
    public Builder weight(int value) {
      weight = value;
      return this;
    }

    public Builder cyclic(boolean value) {
      cyclic = value;
      return this;
    }

    public Builder route(List<Integer> value) {
      route = List.copyOf(value);
      return this;
    }

    public Flow build() {
      return new Flow(this);
    }
  }
}

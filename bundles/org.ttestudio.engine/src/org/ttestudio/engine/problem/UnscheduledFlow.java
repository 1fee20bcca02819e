package org.ttestudio.engine.problem;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Packets that have no slots. The source releases them at any time, and at most ⌊(t + jitter) /
 * period⌋ + 1 in any time t. Its frames may be shorter than its size makes them, down to 64 B.
 */
public final class UnscheduledFlow implements AnyFlow {
  private record Values(
      String name,
      TrafficClass trafficClass,
      int source,
      List<Integer> destinations,
      long periodPicos,
      long jitterPicos,
      long deadlinePicos,
      int size,
      int weight,
      OptionalInt priority,
      List<Integer> route,
      int copies) {}

  private final Values values;

  private UnscheduledFlow(Builder builder) {
    values =
        new Values(
            builder.name,
            builder.trafficClass,
            builder.source,
            builder.destinations,
            builder.periodPicos,
            builder.jitterPicos,
            builder.deadlinePicos.orElse(builder.periodPicos),
            builder.size,
            builder.weight,
            builder.priority,
            builder.route,
            builder.copies);
  }

  /**
   * It needs a source, a destination, a period and a size; a problem refuses a flow without them.
   */
  public static Builder builder(String name, TrafficClass trafficClass) {
    return new Builder(name, trafficClass);
  }

  public Builder toBuilder() {
    Builder builder = builder(name(), trafficClass());
    builder.priority = priority();
    return builder
        .from(source())
        .to(destinations())
        .periodPicos(periodPicos())
        .jitterPicos(jitterPicos())
        .deadlinePicos(deadlinePicos())
        .size(size())
        .weight(weight())
        .route(route())
        .copies(copies());
  }

  @Override
  public String name() {
    return values.name();
  }

  @Override
  public TrafficClass trafficClass() {
    return values.trafficClass();
  }

  @Override
  public int source() {
    return values.source();
  }

  @Override
  public List<Integer> destinations() {
    return values.destinations();
  }

  public long periodPicos() {
    return values.periodPicos();
  }

  public long jitterPicos() {
    return values.jitterPicos();
  }

  /** The most that its bound may be. Best effort has no use for it. */
  public long deadlinePicos() {
    return values.deadlinePicos();
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public int weight() {
    return values.weight();
  }

  /** From 1 to 7, or 0 for best effort; empty to leave the choice. */
  public OptionalInt priority() {
    return values.priority();
  }

  @Override
  public List<Integer> route() {
    return values.route();
  }

  @Override
  public int copies() {
    return values.copies();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnscheduledFlow flow && values.equals(flow.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "UnscheduledFlow");
  }

  /** Each method sets what the flow's method of that name returns. */
  public static final class Builder {
    private final String name;
    private final TrafficClass trafficClass;
    private int source = -1;
    private List<Integer> destinations = List.of();
    private long periodPicos;
    private long jitterPicos;
    private OptionalLong deadlinePicos = OptionalLong.empty();
    private int size;
    private int weight = 1;
    private OptionalInt priority = OptionalInt.empty();
    private List<Integer> route = List.of();
    private int copies = 1;

    private Builder(String name, TrafficClass trafficClass) {
      this.name = name;
      this.trafficClass = trafficClass;
    }

    public Builder to(int node) {
      return to(List.of(node));
    }

    public Builder to(List<Integer> nodes) {
      destinations = List.copyOf(nodes);
      return this;
    }

    public Builder from(int node) {
      source = node;
      return this;
    }

    public Builder periodPicos(long value) {
      periodPicos = value;
      return this;
    }

    public Builder jitterPicos(long value) {
      jitterPicos = value;
      return this;
    }

    /** Default: the period. */
    public Builder deadlinePicos(long value) {
      deadlinePicos = OptionalLong.of(value);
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

    public Builder priority(int value) {
      priority = OptionalInt.of(value);
      return this;
    }

    /** Leaves the priority to the planner, as by default. */
    public Builder anyPriority() {
      priority = OptionalInt.empty();
      return this;
    }

    public Builder route(List<Integer> value) {
      route = List.copyOf(value);
      return this;
    }

    /** Default: 1. */
    public Builder copies(int value) {
      copies = value;
      return this;
    }

    public UnscheduledFlow build() {
      return new UnscheduledFlow(this);
    }
  }
}

package org.ttestudio.engine.problem;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Periodic packets from one node to one or more others. All times are in slots. */
public final class Flow implements AnyFlow {
  private final FlowValues values;

  private Flow(Builder builder) {
    int packets = Math.max(1, builder.packetsPerPeriod);
    values =
        new FlowValues(
            builder.name,
            builder.source,
            builder.destinations,
            builder.period,
            builder.packetsPerPeriod,
            builder.release,
            builder.latestRelease.orElse(builder.release),
            builder.releaseLead,
            builder.releaseDelayNanos,
            builder.deadline.orElse(builder.period / packets - (packets > 1 ? 1 : 0)),
            builder.size,
            builder.weight,
            builder.cyclic,
            builder.route,
            builder.priority,
            builder.oneRoute,
            builder.copies);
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
    Builder builder =
        builder(name())
            .packetsPerPeriod(packetsPerPeriod())
            .releaseLead(releaseLead())
            .priority(priority())
            .oneRoute(oneRoute())
            .copies(copies());
    return (hasFreeRelease() ? builder.latestRelease(latestRelease()) : builder)
        .from(source())
        .to(destinations())
        .period(period())
        .release(release())
        .releaseDelayNanos(releaseDelayNanos())
        .deadline(deadline())
        .size(size())
        .weight(weight())
        .cyclic(cyclic())
        .route(route());
  }

  @Override
  public TrafficClass trafficClass() {
    return TrafficClass.TT;
  }

  @Override
  public String name() {
    return values.name();
  }

  @Override
  public int source() {
    return values.source();
  }

  @Override
  public List<Integer> destinations() {
    return values.destinations();
  }

  /**
   * The slots after which the releases repeat: the time between packets, unless {@link
   * #packetsPerPeriod} is above 1.
   */
  public int period() {
    return values.period();
  }

  /**
   * Above 1 where the time between packets is no whole number of slots: a packet every 50/3 slots
   * is 3 packets in a period of 50. Such a flow cannot be cyclic.
   */
  public int packetsPerPeriod() {
    return values.packetsPerPeriod();
  }

  /**
   * When the first packet is released; the earliest that the solver may choose, if it has a choice.
   */
  public int release() {
    return values.release();
  }

  /** The latest first release that the solver may choose. */
  public int latestRelease() {
    return values.latestRelease();
  }

  public boolean hasFreeRelease() {
    return latestRelease() != release();
  }

  /**
   * By how much the offset lies before the release, in slots divided by {@link #packetsPerPeriod},
   * rounded down.
   */
  public int releaseLead() {
    return values.releaseLead();
  }

  /**
   * The slots from the first packet's release to that of this one, which is rounded up to a slot.
   */
  public long releaseOf(long packet) {
    return packetsPerPeriod() == 1
        ? packet * period()
        : -Math.floorDiv(releaseLead() - packet * period(), packetsPerPeriod());
  }

  /** The packets in a multiple of the period. */
  public long packetsIn(int slots) {
    return (long) (slots / period()) * packetsPerPeriod();
  }

  /** By how much the offset was rounded up to the release. */
  public long releaseDelayNanos() {
    return values.releaseDelayNanos();
  }

  /** The time from a packet's release by which it must have arrived everywhere. */
  public int deadline() {
    return values.deadline();
  }

  /** A packet's bytes from header to checksum, or 0 if its wire time does not count. */
  @Override
  public int size() {
    return values.size();
  }

  @Override
  public int weight() {
    return values.weight();
  }

  /** Whether all packets must repeat one schedule-path under either scheme. */
  public boolean cyclic() {
    return values.cyclic();
  }

  /** The path or tree that every frame must take, or none to leave the choice to the solver. */
  @Override
  public List<Integer> route() {
    return values.route();
  }

  /** The priority from 1 to 7 that its sender gives every frame, or 0 if the sender can be told. */
  public int priority() {
    return values.priority();
  }

  /**
   * Whether all frames must take one route, whichever that is, as when the sender knows one VLAN
   * only.
   */
  public boolean oneRoute() {
    return values.oneRoute();
  }

  /**
   * How often the source sends each frame, from 1 to 3. On their ways to any one destination,
   * copies share no cable and no switch, except those that no route avoids.
   */
  @Override
  public int copies() {
    return values.copies();
  }

  public boolean isMulticast() {
    return destinations().size() > 1;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flow flow && values.equals(flow.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "");
  }

  /** Each method sets what the flow's method of that name returns. */
  public static final class Builder {
    private final String name;
    private int source = -1;
    private List<Integer> destinations = List.of();
    private int period;
    private int packetsPerPeriod = 1;
    private int release;
    private OptionalInt latestRelease = OptionalInt.empty();
    private int releaseLead;
    private long releaseDelayNanos;
    private OptionalInt deadline = OptionalInt.empty();
    private int size;
    private int weight = 1;
    private boolean cyclic;
    private int priority;
    private boolean oneRoute;
    private int copies = 1;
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

    /** Default: 1. It must have no divisor in common with the period. */
    public Builder packetsPerPeriod(int value) {
      packetsPerPeriod = value;
      return this;
    }

    /** Default: the release, which leaves no choice. */
    public Builder latestRelease(int value) {
      latestRelease = OptionalInt.of(value);
      return this;
    }

    public Builder releaseLead(int value) {
      releaseLead = value;
      return this;
    }

    public Builder releaseDelayNanos(long value) {
      releaseDelayNanos = value;
      return this;
    }

    /** Default: the whole slots that lie between any two packets. */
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

    public Builder priority(int value) {
      priority = value;
      return this;
    }

    public Builder oneRoute(boolean value) {
      oneRoute = value;
      return this;
    }

    /** Default: 1. */
    public Builder copies(int value) {
      copies = value;
      return this;
    }

    public Flow build() {
      return new Flow(this);
    }
  }
}

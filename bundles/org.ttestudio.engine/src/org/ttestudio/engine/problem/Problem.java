package org.ttestudio.engine.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A network and its flows. Nodes, links and flows refer to each other by index. */
public final class Problem {
  /** The header and checksum that each fragment carries. */
  private static final int FRAME_OVERHEAD = 22;

  private final String name;
  private final long slotNanos;
  private final int mtu;
  private final long precisionPicos;
  private final long marginPicos;
  private final List<Node> nodes;
  private final List<Link> links;
  private final List<Reservation> reservations;
  private final List<Flow> flows;
  private final List<UnscheduledFlow> unscheduled;
  private final List<AnyFlow> allFlows;
  private final OtherTraffic otherTraffic;
  private final Optional<Part> failed;
  private final int hypercycle;

  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Problem(
      String name,
      long slotNanos,
      int mtu,
      List<Node> nodes,
      List<Link> links,
      List<Reservation> reservations,
      List<Flow> flows) {
    this(
        builder(name)
            .slotNanos(slotNanos)
            .mtu(mtu)
            .nodes(nodes)
            .links(links)
            .reservations(reservations)
            .flows(flows));
  }

  private Problem(Builder builder) {
    name = builder.name;
    slotNanos = builder.slotNanos;
    mtu = builder.mtu;
    precisionPicos = builder.precisionPicos;
    marginPicos = builder.marginPicos;
    nodes = builder.nodes;
    links = builder.links;
    reservations = builder.reservations;
    flows = builder.flows;
    unscheduled = builder.unscheduled;
    allFlows =
        unscheduled.isEmpty()
            ? Collections.unmodifiableList(flows)
            : Stream.<AnyFlow>concat(flows.stream(), unscheduled.stream()).toList();
    otherTraffic = builder.otherTraffic;
    failed = builder.failed;
    Soundness.require(this);
    long multiple = 1;
    for (Flow flow : flows) {
      multiple = withPeriod(multiple, flow.period());
    }
    for (Reservation reservation : reservations) {
      multiple = withPeriod(multiple, reservation.cycle());
    }
    hypercycle = (int) multiple;
  }

  /** It needs the length of a slot. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  public Builder toBuilder() {
    Builder builder = builder(name);
    builder.failed = failed;
    return builder
        .precisionPicos(precisionPicos)
        .marginPicos(marginPicos)
        .slotNanos(slotNanos)
        .mtu(mtu)
        .nodes(nodes)
        .links(links)
        .reservations(reservations)
        .flows(flows)
        .unscheduled(unscheduled)
        .otherTraffic(otherTraffic);
  }

  private static long withPeriod(long hypercycle, int period) {
    long longer = Periods.lcm(hypercycle, period);
    if (longer > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the period "
              + period
              + " makes the hypercycle "
              + longer
              + " slots or more; choose periods that divide each other");
    }
    return longer;
  }

  public String name() {
    return name;
  }

  public long slotNanos() {
    return slotNanos;
  }

  public int mtu() {
    return mtu;
  }

  /** The most by which any two clocks differ. It lengthens every transit. */
  public long precisionPicos() {
    return precisionPicos;
  }

  /** The slack inside every window. It lengthens every hold and every transit. */
  public long marginPicos() {
    return marginPicos;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Link> links() {
    return links;
  }

  public List<Reservation> reservations() {
    return reservations;
  }

  /** The scheduled flows. */
  public List<Flow> flows() {
    return flows;
  }

  /** The flows of all other classes. */
  public List<UnscheduledFlow> unscheduled() {
    return unscheduled;
  }

  /**
   * The scheduled flows, then the unscheduled. Wherever a number stands for a flow of any class, it
   * is an index into these.
   */
  public List<AnyFlow> allFlows() {
    return allFlows;
  }

  public OtherTraffic otherTraffic() {
    return otherTraffic;
  }

  /** The least common multiple of all periods, in slots. */
  public int hypercycle() {
    return hypercycle;
  }

  /** The same network with other scheduled flows. */
  public Problem withFlows(List<Flow> others) {
    return toBuilder().flows(others).build();
  }

  /**
   * The same network with one part dead, in which no declared route binds. Indices stay. A frame
   * needs a copy that reaches each destination without the part; its other copies may end there.
   *
   * @throws IllegalArgumentException if the part is not one of {@link #parts}, or one has failed
   *     already
   */
  public Problem afterFailure(Part part) {
    if (failed.isPresent() || !parts().contains(part)) {
      throw new IllegalArgumentException(
          part + " cannot fail; name one switch or cable of an intact network");
    }
    Builder builder =
        toBuilder()
            .flows(
                flows.stream()
                    .map(flow -> flow.route().isEmpty() ? flow : flow.withRoute(List.of()))
                    .toList())
            .unscheduled(
                unscheduled.stream()
                    .map(
                        flow ->
                            flow.route().isEmpty()
                                ? flow
                                : flow.toBuilder().route(List.of()).build())
                    .toList());
    builder.failed = Optional.of(part);
    return builder.build();
  }

  /** The part that is dead. */
  public Optional<Part> failed() {
    return failed;
  }

  /** All that can fail: the cables, then the switches. */
  public List<Part> parts() {
    return Stream.concat(
            links.stream().map(Part::ofCable).filter(part -> !part.isSwitch()).distinct(),
            IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).forwards())
                .mapToObj(Part::ofSwitch))
        .toList();
  }

  /** The frames that one packet of the flow is cut into. */
  public int fragments(Flow flow) {
    return fragments((AnyFlow) flow);
  }

  /** The same for any class. */
  public int fragments(AnyFlow flow) {
    return flow.size() <= mtu ? 1 : (flow.size() - FRAME_OVERHEAD - 1) / (mtu - FRAME_OVERHEAD) + 1;
  }

  /** The bytes of each frame of the flow, or 0 if it has no size. */
  public int frameSize(Flow flow) {
    return frameSize((AnyFlow) flow);
  }

  /** The same for any class. */
  public int frameSize(AnyFlow flow) {
    return flow.size() <= mtu
        ? flow.size()
        : FRAME_OVERHEAD + (flow.size() - FRAME_OVERHEAD - 1) / fragments(flow) + 1;
  }

  /** The flow's frames in one hypercycle, with all their copies. */
  public long frames(Flow flow) {
    return flow.packetsIn(hypercycle) * fragments(flow) * flow.copies();
  }

  public String nodeName(int node) {
    return nodes.get(node).name();
  }

  /** A link as the language writes it: {@code a -> b}. */
  public String linkName(int link) {
    return nodeName(links.get(link).from()) + " -> " + nodeName(links.get(link).to());
  }

  /** A number of slots as a time that the language accepts, such as {@code 75 us}. */
  public String time(long slots) {
    return time(slots, 0);
  }

  /** The same with some nanoseconds more. */
  public String time(long slots, long nanos) {
    BigDecimal amount =
        BigDecimal.valueOf(slots)
            .multiply(BigDecimal.valueOf(slotNanos))
            .add(BigDecimal.valueOf(nanos));
    String unit = "ns";
    for (String larger : List.of("us", "ms", "s")) {
      if (amount.abs().compareTo(BigDecimal.valueOf(1000)) < 0) {
        break;
      }
      amount = amount.movePointLeft(3);
      unit = larger;
    }
    return amount.stripTrailingZeros().toPlainString() + " " + unit;
  }

  /**
   * Whether some device offers less than the default, as the sender of a flow with a fixed priority
   * or one route does; or whether unscheduled traffic asks anything of the gates.
   */
  public boolean hasDeviceLimits() {
    return nodes.stream().anyMatch(node -> !node.limits().equals(DeviceLimits.DEFAULT))
        || flows.stream().anyMatch(flow -> flow.priority() > 0 || flow.oneRoute())
        || !unscheduled.isEmpty()
        || otherTraffic.share() > 0;
  }

  /** Each method sets what the problem's method of that name returns. */
  public static final class Builder {
    private final String name;
    private long slotNanos;
    private int mtu = 1522;
    private long precisionPicos;
    private long marginPicos;
    private List<Node> nodes = List.of();
    private List<Link> links = List.of();
    private List<Reservation> reservations = List.of();
    private List<Flow> flows = List.of();
    private List<UnscheduledFlow> unscheduled = List.of();
    private OtherTraffic otherTraffic = OtherTraffic.DEFAULT;
    private Optional<Part> failed = Optional.empty();

    private Builder(String name) {
      this.name = name;
    }

    public Builder slotNanos(long value) {
      slotNanos = value;
      return this;
    }

    /** Default: 1522 bytes. */
    public Builder mtu(int value) {
      mtu = value;
      return this;
    }

    public Builder precisionPicos(long value) {
      precisionPicos = value;
      return this;
    }

    public Builder marginPicos(long value) {
      marginPicos = value;
      return this;
    }

    public Builder nodes(List<Node> value) {
      nodes = List.copyOf(value);
      return this;
    }

    public Builder links(List<Link> value) {
      links = List.copyOf(value);
      return this;
    }

    public Builder reservations(List<Reservation> value) {
      reservations = List.copyOf(value);
      return this;
    }

    public Builder flows(List<Flow> value) {
      flows = List.copyOf(value);
      return this;
    }

    public Builder unscheduled(List<UnscheduledFlow> value) {
      unscheduled = List.copyOf(value);
      return this;
    }

    public Builder otherTraffic(OtherTraffic value) {
      otherTraffic = value;
      return this;
    }

    /**
     * A problem may pass the {@link Limits}, but is then not scheduled.
     *
     * @throws IllegalArgumentException if an index or a number is out of range, or a route is
     *     broken
     */
    public Problem build() {
      return new Problem(this);
    }
  }
}

package org.ttestudio.engine.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A switch, which forwards, or an end system, which only sends and receives. */
public final class Node {
  private final String name;
  private final boolean forwards;
  private final DeviceLimits limits;
  private final int cutThroughBytes;
  private final int guardBandBytes;

  private Node(Builder builder) {
    name = builder.name;
    forwards = builder.forwards;
    limits = builder.limits;
    cutThroughBytes = builder.cutThroughBytes;
    guardBandBytes = builder.guardBandBytes;
  }

  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Node(String name, boolean forwards, DeviceLimits limits) {
    this(builder(name).forwards(forwards).limits(limits));
  }

  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Node(String name, boolean forwards) {
    this(builder(name).forwards(forwards));
  }

  /** An end system without limits, unless the builder is told otherwise. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  public Builder toBuilder() {
    return builder(name)
        .forwards(forwards)
        .limits(limits)
        .cutThroughBytes(cutThroughBytes)
        .guardBandBytes(guardBandBytes);
  }

  public String name() {
    return name;
  }

  public boolean forwards() {
    return forwards;
  }

  public DeviceLimits limits() {
    return limits;
  }

  /**
   * The bytes, preamble included, after which a switch may pass a frame on to a link of the same
   * rate; 0 if it stores every frame first.
   */
  public int cutThroughBytes() {
    return cutThroughBytes;
  }

  /**
   * For gates that let a frame start even if it cannot end before they close: the largest frame of
   * other traffic, for whose time their gates close early. 0 for gates that look ahead.
   */
  public int guardBandBytes() {
    return guardBandBytes;
  }

  private List<Object> values() {
    return List.of(name, forwards, limits, cutThroughBytes, guardBandBytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && values().equals(node.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Node" + values();
  }

  /** Each method sets what the node's method of that name returns. */
  public static final class Builder {
    private final String name;
    private boolean forwards;
    private DeviceLimits limits = DeviceLimits.DEFAULT;
    private int cutThroughBytes;
    private int guardBandBytes;

    private Builder(String name) {
      this.name = name;
    }

    public Builder forwards(boolean value) {
      forwards = value;
      return this;
    }

    public Builder limits(DeviceLimits value) {
      limits = value;
      return this;
    }

    public Builder cutThroughBytes(int value) {
      cutThroughBytes = value;
      return this;
    }

    public Builder guardBandBytes(int value) {
      guardBandBytes = value;
      return this;
    }

    public Node build() {
      return new Node(this);
    }
  }
}

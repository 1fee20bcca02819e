package org.ttestudio.engine.problem;

/** A switch, which forwards, or an end system, which only sends and receives. */
public record Node(String name, boolean forwards, DeviceLimits limits) {
  public Node(String name, boolean forwards) {
    this(name, forwards, DeviceLimits.DEFAULT);
  }
}

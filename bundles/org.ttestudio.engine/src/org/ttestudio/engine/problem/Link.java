package org.ttestudio.engine.problem;

/** One direction of a cable, between two indices into {@link Problem#nodes()}. */
public record Link(int from, int to, long bitsPerSecond, long latencyPicos) {}

package org.ttestudio.engine.problem;

/** Keeps {@code slot} of every {@code cycle} slots free on a link. */
public record Reservation(int link, int cycle, int slot) {}

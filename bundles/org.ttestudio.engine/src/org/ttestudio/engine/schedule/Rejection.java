package org.ttestudio.engine.schedule;

/** A flow that is not admitted, with the reason in words. */
public record Rejection(String reason) implements Outcome {}

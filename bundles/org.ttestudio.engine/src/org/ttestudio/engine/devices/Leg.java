package org.ttestudio.engine.devices;

/**
 * One copy of an admitted rate-constrained or shaped flow on one link, in the worst case. A flow's
 * bound is at most the sum of its legs, and is less where no packet can meet the worst of each.
 *
 * @param jitterNanos with which its packets come to this port
 * @param waitNanos from a frame's arrival at the port until it starts
 * @param transitNanos from then until it is at the next node
 * @param jitterAfterNanos with which they come there
 */
public record Leg(
    int copy,
    int link,
    long jitterNanos,
    long waitNanos,
    long transitNanos,
    long jitterAfterNanos) {}

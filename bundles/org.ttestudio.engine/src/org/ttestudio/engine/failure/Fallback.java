package org.ttestudio.engine.failure;

import java.util.Set;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.schedule.Schedule;

/**
 * A schedule for the network without one part. It has no bound.
 *
 * @param touched the flows that were admitted and used the part
 * @param cutOff those of them that have no route left to some destination
 */
public record Fallback(Part part, Schedule schedule, Set<Integer> touched, Set<Integer> cutOff) {}

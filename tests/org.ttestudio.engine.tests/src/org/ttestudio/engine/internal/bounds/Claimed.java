package org.ttestudio.engine.internal.bounds;

import java.util.List;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.Leg;

/**
 * What an analysis claims of a scenario.
 *
 * @param boundsNanos by flow and destination; none for best effort
 * @param legs by flow
 * @param queues by link
 */
public record Claimed(
    List<List<Long>> boundsNanos, List<List<Leg>> legs, List<List<ClassQueue>> queues) {}

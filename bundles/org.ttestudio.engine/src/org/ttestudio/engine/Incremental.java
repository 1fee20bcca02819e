package org.ttestudio.engine;

import org.ttestudio.engine.schedule.Schedule;

/**
 * A schedule in which flows have kept their plans.
 *
 * @param replannedWeight what scheduling all flows afresh admits
 */
public record Incremental(Schedule schedule, long replannedWeight) {}

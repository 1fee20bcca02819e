package org.ttestudio.engine.schedule;

/** What a schedule does with one flow. */
public sealed interface Outcome permits FlowPlan, Rejection {}

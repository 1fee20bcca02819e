package org.ttestudio.engine.schedule;

/** What a schedule does with one unscheduled flow. */
public sealed interface UnscheduledOutcome permits UnscheduledPlan, Rejection {}

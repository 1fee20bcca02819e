package org.ttestudio.engine.devices;

/** A limit of a device that the schedule could not be fitted to. */
public record Shortfall(int node, String message) {}

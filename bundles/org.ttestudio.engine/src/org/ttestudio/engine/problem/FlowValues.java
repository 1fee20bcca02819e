package org.ttestudio.engine.problem;

import java.util.List;

/** What a {@link Flow} holds. It is no part of the API, so that it can grow. */
record FlowValues(
    String name,
    int source,
    List<Integer> destinations,
    int period,
    int packetsPerPeriod,
    int release,
    int latestRelease,
    int releaseLead,
    long releaseDelayNanos,
    int deadline,
    int size,
    int weight,
    boolean cyclic,
    List<Integer> route,
    int priority,
    boolean oneRoute,
    int copies) {}

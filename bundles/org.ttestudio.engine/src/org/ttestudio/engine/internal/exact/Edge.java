package org.ttestudio.engine.internal.exact;

/**
 * A communication edge that a frame may take: a link, and a start in slots after the earliest
 * release.
 */
record Edge(int link, int start) {}

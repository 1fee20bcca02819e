package org.ttestudio.engine.devices;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The flows that are running, and so keep their routes and slots.
 *
 * @param priorities of their frames, where those are known
 */
public record Kept(Set<Integer> flows, Map<Integer, List<Integer>> priorities) {
  public static final Kept NOTHING = new Kept(Set.of(), Map.of());
}

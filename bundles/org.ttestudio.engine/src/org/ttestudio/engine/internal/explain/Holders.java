package org.ttestudio.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/** Who holds each link in a schedule. */
final class Holders {
  private final List<Map<Integer, Long>> slots = new ArrayList<>();
  private final Map<Integer, List<Integer>> sorted = new HashMap<>();

  Holders(Tecg tecg, Snapshot schedule) {
    long[] held = new long[tecg.topology().links()];
    Arrays.stream(held).forEach(unused -> slots.add(new LinkedHashMap<>()));
    for (int flow : schedule.flows()) {
      FramePaths paths = schedule.paths(flow);
      List<Integer> links = new ArrayList<>();
      for (int frame = 0; frame < paths.frames(); frame++) {
        for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
          int link = paths.link(frame, hop);
          if (held[link] == 0) {
            links.add(link);
          }
          held[link] += paths.timing().hold(link);
        }
      }
      for (int link : links) {
        slots.get(link).put(flow, held[link] * (tecg.problem().hypercycle() / paths.cycle()));
        held[link] = 0;
      }
    }
  }

  /** The flows on the link, those with the most slots first. */
  List<Integer> of(int link) {
    return sorted.computeIfAbsent(
        link,
        unused ->
            slots.get(link).entrySet().stream()
                .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList());
  }
}

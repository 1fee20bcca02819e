package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.FramePaths;

/** A flow's paths and its trains. Neither changes once the flow is placed. */
record Placed(FramePaths paths, List<Train> trains) {
  Stream<Stay> stays() {
    return trains.stream().flatMap(train -> train.stays().stream());
  }

  /** For each frame, its train. */
  List<Train> byFrame() {
    Train[] all = new Train[paths.frames()];
    for (Train train : trains) {
      for (int member = 0; member < train.frames(); member++) {
        all[train.first() + member * paths.flow().copies()] = train;
      }
    }
    return Arrays.asList(all);
  }

  /** In the order of their first frames. */
  List<List<Integer>> routes() {
    return trains.stream()
        .sorted(Comparator.comparingInt(Train::first))
        .map(Train::route)
        .distinct()
        .toList();
  }

  Set<Integer> links() {
    Set<Integer> links = new TreeSet<>();
    trains.forEach(train -> train.stays().forEach(stay -> links.add(stay.link())));
    return links;
  }
}

package org.ttestudio.io.schedule;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;

/**
 * The VLAN id of each route, by flow, in the order of the routes in the configuration's schedule
 * file, beside which it lies.
 */
public final class VlansFile {
  public static final String NAME = "vlans.json";

  private static final int LAST_ID = 4094;
  private static final String REMEDY = "restore it, or generate without --keep";

  private final StoredSchedule stored;

  /** Absent in a folder from before this file, where every flow counts from the first id. */
  private final Optional<Map<String, List<Integer>>> named;

  private VlansFile(StoredSchedule stored, Optional<Map<String, List<Integer>>> named) {
    this.stored = stored;
    this.named = named;
  }

  public static void write(Problem problem, Map<Integer, List<Integer>> ids, Writer out)
      throws IOException {
    ListsByFlow.write(problem.allFlows(), flow -> ids.getOrDefault(flow, List.of()), out);
  }

  /** Empty if the schedule file is not that of a configuration. */
  public static Optional<VlansFile> beside(ScheduleFile schedule) throws FileProblem {
    Path file = schedule.path().resolveSibling(NAME);
    if (!schedule.path().endsWith(ScheduleWriter.FILE_NAME)) {
      return Optional.empty();
    }
    if (Files.exists(file)) {
      return Optional.of(new VlansFile(schedule.content(), Optional.of(read(file))));
    }
    return Files.exists(file.resolveSibling(PrioritiesFile.NAME))
        ? Optional.of(new VlansFile(schedule.content(), Optional.empty()))
        : Optional.empty();
  }

  private static Map<String, List<Integer>> read(Path file) throws FileProblem {
    return ListsByFlow.read(
        file, VlansFile::areIds, "different VLAN ids from 1 to 4094 for each flow", REMEDY);
  }

  private static boolean areIds(List<Integer> list) {
    return list.stream().allMatch(id -> id > 0 && id <= LAST_ID)
        && Set.copyOf(list).size() == list.size();
  }

  /** Takes other routes by flow. Gives their ids, for the flows whose routes were all here. */
  public Map<Integer, List<Integer>> idsIn(
      Problem problem, Map<Integer, List<List<Integer>>> routes, int firstId) {
    Map<String, List<List<NamedLink>>> byName = new HashMap<>();
    stored.flows().forEach(flow -> byName.putIfAbsent(flow.name(), flow.routes()));
    stored.unscheduled().forEach(flow -> byName.putIfAbsent(flow.name(), flow.routes()));
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    Map<Integer, List<Integer>> ids = new TreeMap<>();
    routes.forEach(
        (flow, now) -> {
          String name = problem.allFlows().get(flow).name();
          List<List<NamedLink>> old = byName.getOrDefault(name, List.of());
          if (!old.isEmpty() && NamedLink.unknown(old, links).isEmpty()) {
            List<Set<Integer>> before = asSets(NamedLink.indices(old, links));
            List<Integer> then =
                named
                    .map(all -> all.getOrDefault(name, List.of()))
                    .orElse(IntStream.range(firstId, firstId + before.size()).boxed().toList());
            if (then.size() == before.size() && before.containsAll(asSets(now))) {
              ids.put(flow, asSets(now).stream().map(before::indexOf).map(then::get).toList());
            }
          }
        });
    return ids;
  }

  private static List<Set<Integer>> asSets(List<List<Integer>> routes) {
    return routes.stream().map(Set::copyOf).toList();
  }
}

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
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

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
    ListsByFlow.write(problem, flow -> ids.getOrDefault(flow, List.of()), out);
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

  /** By flow and route of other plans, the ids of the flows whose routes were all here. */
  public Map<Integer, List<Integer>> idsIn(
      Problem problem, Map<Integer, FlowPlan> plans, int firstId) {
    Map<String, StoredFlow> byName = new HashMap<>();
    stored.flows().forEach(flow -> byName.putIfAbsent(flow.name(), flow));
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    Map<Integer, List<Integer>> ids = new TreeMap<>();
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      StoredFlow old = byName.get(problem.flows().get(flow).name());
      FlowPlan plan = plans.get(flow);
      if (old != null
          && old.plan().isPresent()
          && old.unknownLink(links).isEmpty()
          && plan != null) {
        List<Set<Integer>> routes =
            routes(old.planOver(links, problem.flows().get(flow)).orElseThrow());
        List<Integer> then =
            named
                .map(all -> all.getOrDefault(old.name(), List.of()))
                .orElse(IntStream.range(firstId, firstId + routes.size()).boxed().toList());
        if (then.size() == routes.size() && routes.containsAll(routes(plan))) {
          ids.put(flow, routes(plan).stream().map(routes::indexOf).map(then::get).toList());
        }
      }
    }
    return ids;
  }

  private static List<Set<Integer>> routes(FlowPlan plan) {
    return plan.routes().stream().map(Set::copyOf).toList();
  }
}

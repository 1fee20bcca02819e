package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.deployment.Vlans;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.VlansFile;

/**
 * The VLAN ids in the folders that a request names.
 *
 * @param running those of the configuration to keep
 * @param shown those beside the schedule file that is taken as it is
 */
record EarlierVlans(Spec spec, Optional<VlansFile> running, Optional<VlansFile> shown) {
  static EarlierVlans of(Request request) throws FileProblem {
    return new EarlierVlans(
        request.spec(),
        request.earlier().isPresent()
            ? VlansFile.beside(request.earlier().get())
            : Optional.empty(),
        request.stored().flatMap(EarlierVlans::ifReadable));
  }

  /** These ids only label pictures, which can do without. */
  private static Optional<VlansFile> ifReadable(ScheduleFile file) {
    try {
      return VlansFile.beside(file);
    } catch (FileProblem e) {
      return Optional.empty();
    }
  }

  /** By flow, the ids that must stay. */
  Map<Integer, List<Integer>> kept(Schedule schedule, Kept kept) {
    Map<Integer, List<Integer>> ids = new TreeMap<>(idsIn(running, schedule));
    ids.keySet().retainAll(kept.flows());
    return ids;
  }

  /** By flow, the ids that are certain though no configuration is made. */
  Map<Integer, List<Integer>> foreseen(Schedule schedule, Kept kept) {
    return Vlans.foreseen(
        spec.problem().orElseThrow(),
        spec.installation(),
        schedule,
        shown.isPresent() ? idsIn(shown, schedule) : kept(schedule, kept));
  }

  private Map<Integer, List<Integer>> idsIn(Optional<VlansFile> file, Schedule schedule) {
    return file.map(
            ids ->
                ids.idsIn(spec.problem().orElseThrow(), schedule, spec.installation().firstVlan()))
        .orElse(Map.of());
  }
}

package org.ttestudio.core.pipeline;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.PrioritiesFile;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;
import org.ttestudio.io.schedule.VlansFile;
import org.ttestudio.replay.GateEntries;
import org.ttestudio.replay.Replay;

/**
 * A schedule file that a request names, and the generated folder around it if there is one.
 *
 * @param manifest empty without a folder. One that cannot be read says nothing, since generating
 *     again is how such a folder is mended
 */
record GivenFiles(ScheduleFile file, Optional<Manifest> manifest) {
  static GivenFiles of(ScheduleFile file) {
    try {
      return new GivenFiles(
          file,
          file.path().endsWith(ScheduleWriter.FILE_NAME)
              ? Optional.of(Manifest.read(folderOf(file)))
              : Optional.empty());
    } catch (FileProblem e) {
      return new GivenFiles(file, Optional.empty());
    }
  }

  private static Path folderOf(ScheduleFile file) {
    return Objects.requireNonNull(file.path().toAbsolutePath().getParent());
  }

  /** Those of the folder that this version knows. */
  Optional<Set<Format>> formats() {
    return manifest.map(
        known ->
            Stream.of(Format.values())
                .filter(format -> known.formats().contains(format.id()))
                .collect(Collectors.toSet()));
  }

  /** These flows, with what the files say of their priorities, their VLANs and the ports' lists. */
  Running running(Spec spec, Problem problem, Running flows, Needs needs) throws FileProblem {
    return flows.on(
        PrioritiesFile.of(file, problem, flows.plans()),
        VlansFile.beside(file)
            .map(ids -> ids.idsIn(problem, flows.routes(), needs.vlans().first()))
            .orElse(Map.of()),
        gates(spec, problem, needs));
  }

  /** Only a list that had to be shortened cannot be told from the flows, and reading takes long. */
  private Map<Integer, GateList> gates(Spec spec, Problem problem, Needs needs) {
    boolean everywhere =
        needs.gateEntries() < Integer.MAX_VALUE
            || needs.commonBase()
            || problem.otherTraffic().share() > 0
            || needs.longestCycleNanos() / problem.slotNanos() < problem.hypercycle();
    IntPredicate limited =
        node -> everywhere || problem.nodes().get(node).limits().gateEntries() < Integer.MAX_VALUE;
    Map<Integer, GateList> gates = new TreeMap<>();
    if (manifest.isPresent() && IntStream.range(0, problem.nodes().size()).anyMatch(limited)) {
      Replay.gateLists(problem, spec.installation(), folderOf(file), manifest.get(), limited)
          .forEach(
              (link, list) ->
                  inSlots(list, problem.slotNanos()).ifPresent(slots -> gates.put(link, slots)));
    }
    return gates;
  }

  /** Empty for a list that no plan in such slots has written. */
  private static Optional<GateList> inSlots(GateEntries list, long slot) {
    if (list.entries().isEmpty()
        || list.baseNanos() % slot != 0
        || list.entries().stream()
            .anyMatch(
                entry ->
                    entry.nanos() <= 0
                        || entry.nanos() % slot != 0
                        || entry.nanos() / slot > Limits.HYPERCYCLE)) {
      return Optional.empty();
    }
    long cycle = list.entries().stream().mapToLong(entry -> entry.nanos() / slot).sum();
    return cycle > Limits.HYPERCYCLE
        ? Optional.empty()
        : Optional.of(
            new GateList(
                (int) Math.floorMod(list.baseNanos() / slot, cycle),
                list.entries().stream()
                    .map(entry -> new GateList.Entry(entry.open(), (int) (entry.nanos() / slot)))
                    .toList()));
  }
}

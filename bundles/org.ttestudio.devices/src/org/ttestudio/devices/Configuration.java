package org.ttestudio.devices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.GateWarnings;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.yang.YangModules;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.devices.SpanningTree;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.Cores;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.FileSet;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.PrioritiesFile;
import org.ttestudio.io.schedule.ScheduleWriter;
import org.ttestudio.io.schedule.VlansFile;

/** The configuration of all devices for one schedule. */
public final class Configuration {
  /** Names that Windows keeps for devices of its own. */
  private static final Pattern UNUSABLE_FOLDER =
      Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

  private static final int LONGEST_FOLDER = 60;

  private final Deployment deployment;
  private final Set<Format> formats;
  private final List<Device> devices;
  private final List<Shortfall> shortfalls = new ArrayList<>();

  /** The dispatch meets the formats' needs. */
  public Configuration(
      Problem problem, Installation installation, Dispatch dispatch, Set<Format> formats) {
    deployment =
        new Deployment(
            problem,
            installation,
            dispatch,
            new SpanningTree(problem),
            new Measures(problem),
            problem.flows().stream().anyMatch(flow -> flow.copies() > 1),
            Passage.byLink(problem, installation, dispatch));
    this.formats = EnumSet.copyOf(formats);
    devices =
        Cores.map(
            IntStream.range(0, problem.nodes().size()).boxed().toList(),
            node -> new Device(deployment, node));

    devices.forEach(
        device ->
            this.formats.forEach(format -> shortfalls.addAll(format.writer().shortfalls(device))));
  }

  /** What works in these formats, but may surprise. */
  public List<Shortfall> warnings() {
    Stream<Shortfall> onDevices =
        devices.stream()
            .flatMap(
                device ->
                    Stream.concat(
                        GateWarnings.warnings(device).stream(),
                        formats.stream()
                            .flatMap(format -> format.writer().warnings(device).stream())));
    return Stream.concat(deployment.vlans().warnings().stream(), onDevices).toList();
  }

  /** If there are any, nothing can be written. */
  public List<Shortfall> shortfalls() {
    return List.copyOf(shortfalls);
  }

  /** Replaces an earlier configuration in the folder. */
  public void write(Path folder) throws FileProblem {
    if (!shortfalls.isEmpty()) {
      throw new IllegalStateException("a configuration that would misbehave is never written");
    }
    Problem problem = deployment.problem();
    Schedule schedule = deployment.dispatch().schedule();
    Map<String, String> folders = folders();
    List<String> rejected =
        IntStream.range(0, problem.allFlows().size())
            .filter(flow -> !schedule.isAdmitted(flow))
            .mapToObj(flow -> problem.allFlows().get(flow).name())
            .toList();
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT,
            problem.name(),
            deployment.installation().specHash(),
            formats.stream().map(Format::id).toList(),
            rejected,
            folders,
            formats.contains(Format.YANG) ? YangModules.of(devices, folders) : null);
    FileSet.replace(
        folder,
        Manifest.FILES,
        files -> {
          Cores.forEach(
              devices,
              device -> {
                Map<String, String> texts = new TreeMap<>();
                formats.forEach(format -> texts.putAll(format.writer().files(device)));
                texts.forEach(
                    (name, text) -> files.add(folders.get(device.node.name()) + "/" + name, text));
              });
          files.add(
              ScheduleWriter.FILE_NAME,
              out ->
                  ScheduleWriter.write(
                      problem, schedule, deployment.dispatch().essentialPriorities(), out));
          files.add(
              PrioritiesFile.NAME,
              out -> PrioritiesFile.write(problem, deployment.dispatch(), out));
          files.add(
              VlansFile.NAME, out -> VlansFile.write(problem, deployment.vlans().byFlow(), out));
          files.add(Manifest.FILE, out -> out.write(manifest.json()));
        });
  }

  /** A node's name, unless some file system could not keep that apart from the others. */
  private Map<String, String> folders() {
    Map<String, String> folders = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Device device : devices) {
      String name = device.node.name();
      boolean usable =
          name.length() <= LONGEST_FOLDER
              && !UNUSABLE_FOLDER.matcher(name).matches()
              && taken.add(name.toLowerCase(Locale.ROOT));
      folders.put(
          name,
          usable
              ? name
              : name.substring(0, Math.min(name.length(), LONGEST_FOLDER)) + "-" + device.index);
    }
    return folders;
  }
}

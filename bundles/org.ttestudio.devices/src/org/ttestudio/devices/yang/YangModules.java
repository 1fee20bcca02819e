package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.io.folder.Manifest.YangFiles;
import org.ttestudio.io.folder.Manifest.YangModule;

/** The modules that a device must implement to load each file. Their imports are not listed. */
public final class YangModules {
  private static final List<YangModule> GATES =
      List.of(
          module("ietf-interfaces", "2018-02-20"),
          module("iana-if-type", "2023-01-26"),
          module("ieee802-dot1q-bridge", "2023-10-26", "ingress-filtering"),
          module("ieee802-dot1q-sched", "2023-10-22", "scheduled-traffic"),
          module("ieee802-dot1q-sched-bridge", "2023-10-26"));

  private static final List<YangModule> DRAFT_GATES =
      List.of(
          module("ietf-interfaces", "2014-05-08"),
          module("iana-if-type", "2017-01-19"),
          module("ieee802-dot1q-bridge", "2018-03-07", "ingress-filtering"),
          module("ieee802-dot1q-sched", "2018-09-10", "scheduled-traffic"));

  private static final List<YangModule> POLICING =
      withGates(
          module("ieee802-dot1cb-stream-identification", "2021-12-08"),
          module("ieee802-dot1q-stream-filters-gates", "2023-07-03", "closed-gate-state"),
          module("ieee802-dot1q-psfp", "2023-10-26", "psfp"),
          module("ieee802-dot1q-psfp-bridge", "2023-10-26", "psfp"));

  private static final List<YangModule> SHAPING =
      withGates(
          module("ieee802-dot1q-types", "2023-10-26"),
          module("ieee802-dot1q-cbsa-bridge", "2024-08-07", "credit-based-shaper-algorithm"));

  private static final List<YangModule> FRER =
      withGates(
          module("ieee802-dot1cb-stream-identification", "2021-12-08"),
          module("ieee802-dot1cb-frer", "2021-12-08"));

  private YangModules() {}

  /** Given the folder of each device, by its name. */
  public static List<YangFiles> of(List<Device> devices, Map<String, String> folders) {
    Map<List<YangModule>, List<String>> files = new LinkedHashMap<>();
    for (Device device : devices) {
      String folder = folders.get(device.node.name()) + "/";
      add(files, device.model().draftYang() ? DRAFT_GATES : GATES, folder, Yang.CONFIG);
      if (Yang.isPoliced(device)) {
        add(files, POLICING, folder, Yang.POLICING);
      }
      if (YangMetering.isWritten(device)) {
        add(files, POLICING, folder, Yang.METERING);
      }
      if (YangShaping.isWritten(device)) {
        add(files, SHAPING, folder, Yang.SHAPING);
      }
      if (YangFrer.isWritten(device)) {
        add(files, FRER, folder, Yang.FRER);
      }
    }
    return files.entrySet().stream()
        .map(entry -> new YangFiles(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static void add(
      Map<List<YangModule>, List<String>> files,
      List<YangModule> modules,
      String folder,
      String file) {
    files
        .computeIfAbsent(modules, unused -> new ArrayList<>())
        .addAll(List.of(folder + file, folder + Yang.edit(file)));
  }

  private static List<YangModule> withGates(YangModule... more) {
    return Stream.concat(GATES.stream(), Stream.of(more)).toList();
  }

  private static YangModule module(String name, String revision, String... features) {
    return new YangModule(name, revision, List.of(features));
  }
}

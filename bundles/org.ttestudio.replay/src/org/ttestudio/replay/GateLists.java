package org.ttestudio.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Installation.Port;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.read.SetupReader;
import org.ttestudio.replay.read.SetupReader.Site;
import org.ttestudio.replay.read.TaprioReader;
import org.ttestudio.replay.read.YangReader;

/** Reads one device's gate lists back from its folder. */
final class GateLists {
  private static final List<SetupReader> READERS = List.of(new TaprioReader(), new YangReader());

  private GateLists() {}

  /** By link, from the first of the folder's formats whose file can be read. */
  static Map<Integer, GateEntries> of(Site site, List<String> formats) {
    for (SetupReader reader : READERS) {
      if (formats.contains(reader.format())) {
        try {
          return byLink(site, reader.gates(site));
        } catch (FileProblem ignored) {
          // The next format has the same lists.
        }
      }
    }
    return Map.of();
  }

  private static Map<Integer, GateEntries> byLink(Site site, Map<String, Gates> gates) {
    Map<Integer, GateEntries> lists = new HashMap<>();
    for (Port port : site.ports()) {
      if (port.outLink() != Installation.NO_LINK) {
        gates
            .getOrDefault(port.name(), Gates.OPEN)
            .listing
            .ifPresent(list -> lists.put(port.outLink(), entries(list)));
      }
    }
    return lists;
  }

  private static GateEntries entries(Gates.Listing list) {
    return new GateEntries(
        list.base(),
        list.entries().stream()
            .map(entry -> new GateEntries.Entry(entry.open(), entry.nanos()))
            .toList());
  }
}

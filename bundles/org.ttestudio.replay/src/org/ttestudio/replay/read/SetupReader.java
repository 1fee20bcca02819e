package org.ttestudio.replay.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Installation.Port;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Setup;

/** Reads a device's files of one format. A new one is listed in {@code Replay}. */
public interface SetupReader {
  int MOST_BYTES = 1_000_000_000;
  String GENERATE_AGAIN = "run 'tte generate' again";
  String REMEDY = "; " + GENERATE_AGAIN;

  /**
   * A device, its folder, and time 0 of the schedule on the network's clock.
   *
   * @param offloads whether its hardware runs what Linux is given
   * @param epoch in nanoseconds
   */
  record Site(Path files, Node node, List<Port> ports, boolean offloads, long epoch) {}

  /** The fault of something in a file that might change what the device does. */
  static String unknown(String place, String what) {
    return place + ": " + what + " is not understood, and so not replayed" + REMEDY;
  }

  /** The format's name in the manifest. */
  String format();

  Setup read(Site site) throws FileProblem;

  /**
   * The gates of the device's ports, by name, from the one file that lists them. A port whose part
   * of that file is not understood has no list.
   */
  default Map<String, Gates> gates(Site site) throws FileProblem {
    return Map.of();
  }

  /** What a device's folder holds of this format, and the reader leaves aside. */
  default List<String> unread(Site site) {
    return List.of();
  }
}

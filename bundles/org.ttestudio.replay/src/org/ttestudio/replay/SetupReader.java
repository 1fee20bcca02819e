package org.ttestudio.replay;

import java.nio.file.Path;
import java.util.List;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.io.files.FileProblem;

/** Reads a device's files of one format. A new one is listed in {@link Replay}. */
interface SetupReader {
  /** The format's name in the manifest. */
  String format();

  /** Takes the device's folder, and its port names in the order of their numbers. */
  Setup read(Path files, Node node, List<String> ports) throws FileProblem;
}

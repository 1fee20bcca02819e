package org.ttestudio.ui.scheduling;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.diagram.SiriusFiles;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.ScheduleWriter;

/** What a spec's output folder may hold. */
enum Output {
  SCHEDULE(ScheduleWriter.FILE_NAME, ""),
  REPORT("report.html", ""),
  CONFIGURATION("config", Manifest.FILE),
  FAILURES("failures", Failures.LIST_FILE),
  DIAGRAMS(Outputs.DIAGRAMS, SiriusFiles.MODEL);

  final String fileName;
  private final String mainFile;

  Output(String fileName, String mainFile) {
    this.fileName = fileName;
    this.mainFile = mainFile;
  }

  boolean isFolder() {
    return !mainFile.isEmpty();
  }

  IResource in(IFolder outputs) {
    return isFolder() ? outputs.getFolder(fileName) : outputs.getFile(fileName);
  }

  Path in(Path outputs) {
    return outputs.resolve(fileName);
  }

  /** A file that every writing of this output replaces. */
  Path mainFileIn(Path outputs) {
    return in(outputs).resolve(mainFile);
  }

  boolean isIn(IFolder outputs) {
    return outputs.getLocation() != null && Files.exists(mainFileIn(Outputs.path(outputs)));
  }

  /** Changes whenever the output is written or deleted. */
  long versionIn(Path outputs) {
    return mainFileIn(outputs).toFile().lastModified();
  }
}

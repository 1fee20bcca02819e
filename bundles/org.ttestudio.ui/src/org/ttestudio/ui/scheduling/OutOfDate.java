package org.ttestudio.ui.scheduling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.ttestudio.ui.Studio;

/**
 * Marks the outputs that are not of their spec as it is saved: by a warning on each, and by a file
 * beside them for those who look from outside Eclipse.
 */
final class OutOfDate {
  static final String TYPE = Studio.ID + ".outOfDate";
  static final String NOTE = "OUT-OF-DATE.txt";

  /** A marker's attribute: what the Project Explorer adds to the name. */
  static final String LABEL = "label";

  private static final String OUT_OF_DATE = "out of date";

  private OutOfDate() {}

  /** After a run that ended in a schedule. */
  static void markThoseNotOf(Origin origin, IFolder outputs) throws CoreException {
    Map<IResource, String> messages = new LinkedHashMap<>();
    for (Output output : Output.values()) {
      if (output.isIn(outputs)) {
        String remedy =
            switch (output) {
              case CONFIGURATION -> "Generate it again before it goes to the devices.";
              case FAILURES -> "Assess the failures again.";
              default -> "Show the schedule-paths again.";
            };
        origin
            .mismatch(output, Outputs.path(outputs))
            .ifPresent(
                why ->
                    messages.put(
                        output.in(outputs),
                        name(output.in(outputs)) + " is out of date: " + why + ". " + remedy));
      }
    }
    replace(outputs, messages, OUT_OF_DATE);
  }

  static void markAll(IFolder outputs, String why) throws CoreException {
    boolean any = Stream.of(Output.values()).anyMatch(output -> output.isIn(outputs));
    replace(
        outputs,
        any ? Map.of(outputs, name(outputs) + " may be out of date: " + why) : Map.of(),
        OUT_OF_DATE);
  }

  static void markOrphan(IFolder outputs) throws CoreException {
    replace(
        outputs,
        Map.of(
            outputs,
            name(outputs)
                + " belongs to no spec any more. Restore the spec, or delete the folder if no device runs on it."),
        "no spec");
  }

  static void clear(IFolder outputs) throws CoreException {
    replace(outputs, Map.of(), "");
  }

  private static String name(IResource output) {
    return output.getProjectRelativePath().toString();
  }

  private static void replace(IFolder outputs, Map<IResource, String> messages, String label)
      throws CoreException {
    if (!outputs.exists()) {
      return;
    }
    outputs.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Output output : Output.values()) {
      if (output.in(outputs).exists()) {
        output.in(outputs).deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      }
    }
    for (Map.Entry<IResource, String> message : messages.entrySet()) {
      if (message.getKey().exists()) {
        message
            .getKey()
            .createMarker(
                TYPE,
                Map.of(
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_WARNING,
                    IMarker.MESSAGE,
                    message.getValue(),
                    IMarker.LOCATION,
                    "outputs",
                    LABEL,
                    label));
      }
    }
    IFile note = outputs.getFile(NOTE);
    note.refreshLocal(IResource.DEPTH_ZERO, null);
    byte[] text = (String.join("\n", messages.values()) + "\n").getBytes(UTF_8);
    if (messages.isEmpty()) {
      note.delete(IResource.FORCE, null);
    } else if (!note.exists()) {
      note.create(new ByteArrayInputStream(text), IResource.FORCE | IResource.DERIVED, null);
    } else if (!holds(note, text)) {
      note.setContents(new ByteArrayInputStream(text), IResource.FORCE, null);
    }
  }

  private static boolean holds(IFile file, byte[] text) throws CoreException {
    try (InputStream content = file.getContents(true)) {
      return Arrays.equals(content.readAllBytes(), text);
    } catch (IOException e) {
      return false;
    }
  }
}

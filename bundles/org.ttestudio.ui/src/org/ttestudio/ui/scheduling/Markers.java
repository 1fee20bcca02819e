package org.ttestudio.ui.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.ui.Studio;

/** Puts diagnostics on a file, and offers their fixes. */
public final class Markers implements IMarkerResolutionGenerator2 {
  public static final String TYPE = Studio.ID + ".problem";

  /** The one remedy whose fix is no edit: the project must be scheduled under HFS. */
  public static final Remedy BY_SETTINGS = new Remedy.Flexibility(true, false);

  /** Under this key a file holds its markers' fixes by their ids, until Eclipse closes. */
  private static final QualifiedName FIXES = new QualifiedName(Studio.ID, "fixes");

  public static List<IMarker> on(IFile file) {
    try {
      return List.of(file.findMarkers(TYPE, false, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      Studio.log("Could not list the markers of " + file.getName(), e);
      return List.of();
    }
  }

  static void clear(IFile file) throws CoreException {
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
  }

  static Map<Long, List<IMarkerResolution>> replace(IFile file, Spec spec) throws CoreException {
    clear(file);
    Map<Long, List<IMarkerResolution>> fixes = new ConcurrentHashMap<>();
    for (Diagnostic diagnostic : spec.diagnostics()) {
      fixes.put(add(file, spec, diagnostic), resolutions(spec, diagnostic));
    }
    file.setSessionProperty(FIXES, fixes);
    return fixes;
  }

  static void replace(IFile file, ScheduledSpec scheduled) throws CoreException {
    Map<Long, List<IMarkerResolution>> fixes = replace(file, scheduled.spec());
    for (int flow = 0; flow < scheduled.schedule().size(); flow++) {
      Optional<Rejection> rejection = scheduled.schedule().rejection(flow);
      if (rejection.isPresent()) {
        Diagnostic diagnostic = scheduled.rejection(flow).orElseThrow();
        List<IMarkerResolution> resolutions =
            new ArrayList<>(resolutions(scheduled.spec(), diagnostic));
        if (rejection.get().remedies().contains(BY_SETTINGS)) {
          resolutions.add(0, new SwitchToHfs());
        }
        fixes.put(add(file, scheduled.spec(), diagnostic), resolutions);
      }
    }
    for (Diagnostic limit : scheduled.onDevices()) {
      add(file, scheduled.spec(), limit);
    }
  }

  /** Leaves one error, on the file as a whole. */
  static void replace(IFile file, String error, List<IMarkerResolution> fixes)
      throws CoreException {
    clear(file);
    file.setSessionProperty(
        FIXES, Map.of(addNote(file, IMarker.SEVERITY_ERROR, error).getId(), fixes));
  }

  /** A marker on the file as a whole. */
  static IMarker addNote(IFile file, int severity, String message) throws CoreException {
    return file.createMarker(
        TYPE, Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, message, IMarker.LINE_NUMBER, 1));
  }

  private static long add(IFile file, Spec spec, Diagnostic diagnostic) throws CoreException {
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        };
    Span span = diagnostic.span();
    return file.createMarker(
            TYPE,
            Map.of(
                IMarker.SEVERITY,
                severity,
                IMarker.MESSAGE,
                diagnostic.message(),
                IMarker.LINE_NUMBER,
                spec.lineOf(span.offset()),
                IMarker.CHAR_START,
                span.offset(),
                IMarker.CHAR_END,
                span.end()))
        .getId();
  }

  private static List<IMarkerResolution> resolutions(Spec spec, Diagnostic diagnostic) {
    return diagnostic.fixes().stream()
        .<IMarkerResolution>map(fix -> new EditResolution(spec.parsed().text(), fix))
        .toList();
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    try {
      if (marker.getResource().isAccessible()
          && marker.getResource().getSessionProperty(FIXES) instanceof Map<?, ?> fixes
          && fixes.get(marker.getId()) instanceof List<?> found) {
        return found.stream().map(IMarkerResolution.class::cast).toArray(IMarkerResolution[]::new);
      }
    } catch (CoreException e) {
      Studio.log("Could not look up the fixes of a marker", e);
    }
    return new IMarkerResolution[0];
  }
}

package org.ttestudio.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.help.HelpSystem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Runs in the installed Eclipse: saves an overloaded spec, prints its marker, and closes the
 * workbench.
 */
public class MarkerProbe implements IStartup {
  private static final String SPEC =
      "network N slot 1 us switch a, b link a -> b\nflow f from a to b period 1 us weight 2\nflow g from a to b period 1 us";

  @Override
  public void earlyStartup() {
    // On a thread of its own, so that the other start-up extensions get their turn.
    if ("markers".equals(System.getProperty("probe"))) {
      new Thread(this::probe).start();
    }
  }

  private void probe() {
    try {
      IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
      project.create(null);
      project.open(null);
      IFile file = project.getFile("a.tte");
      file.create(new ByteArrayInputStream(SPEC.getBytes(UTF_8)), true, null);
      PlatformUI.getWorkbench()
          .getDisplay()
          .syncCall(
              () ->
                  PlatformUI.getWorkbench()
                      .getWorkbenchWindows()[0]
                      .getActivePage()
                      .openEditor(
                          new org.eclipse.ui.part.FileEditorInput(file),
                          "org.eclipse.ui.genericeditor.GenericEditor"));
      while (file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO) < 0) {
        Thread.sleep(100);
      }
      IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
      System.out.println(
          "line "
              + marker.getAttribute(IMarker.LINE_NUMBER)
              + ": "
              + marker.getAttribute(IMarker.MESSAGE));
      Stream.of(HelpSystem.getTocs()).forEach(toc -> System.out.println("help: " + toc.getLabel()));
    } catch (CoreException | InterruptedException e) {
      System.out.println(e);
    }
    PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
  }
}

package org.ttestudio.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The bundle's name, its log and its icons. */
public final class Studio {
  public static final String ID = "org.ttestudio.ui";

  private Studio() {}

  public static void log(String what, Exception cause) {
    Platform.getLog(Studio.class).error(what, cause);
  }

  /** Runs later, unless the workbench has closed. */
  public static void onUiThread(Runnable task) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(task);
    }
  }

  /** The page that the user works in. Call it on the UI thread. */
  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .or(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).findFirst())
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Opens a view in one of the page's modes; empty, and logged, if that fails. */
  public static Optional<IViewPart> showView(IWorkbenchPage page, String id, int mode) {
    try {
      return Optional.of(page.showView(id, null, mode));
    } catch (PartInitException e) {
      log("The view " + id + " could not be opened.", e);
      return Optional.empty();
    }
  }

  /** One of the bundle's icons, by its file's base name. */
  public static Image icon(String name) {
    ImageRegistry icons = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (icons.getDescriptor(key) == null) {
      icons.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".png").orElseThrow());
    }
    return icons.get(key);
  }
}

package org.ttestudio.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/** Adapts the workbench to running without Eclipse's native launcher and its context help. */
public final class Startup implements IStartup, IWorkbenchListener {
  @Override
  public void earlyStartup() {
    TrayDialog.setDialogHelpAvailable(false);
    PlatformUI.getWorkbench().addWorkbenchListener(this);
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    return true;
  }

  /** Tells {@code tte ide} the arguments to start again with, which name the next workspace. */
  @Override
  public void postShutdown(IWorkbench workbench) {
    String file = System.getProperty("tte.relaunch");
    try {
      if (file != null) {
        Files.writeString(Path.of(file), System.getProperty("eclipse.exitdata", ""));
      }
    } catch (IOException e) {
      Platform.getLog(Startup.class).error("Could not pass on the next workspace", e);
    }
  }
}

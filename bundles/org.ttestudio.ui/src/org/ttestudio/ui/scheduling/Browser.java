package org.ttestudio.ui.scheduling;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;

/** The user's web browser. */
final class Browser {
  private Browser() {}

  /** False where none is set up, or with -Dtte.browser=false. */
  static boolean open(IFile page) {
    if ("false".equals(System.getProperty("tte.browser")) || !PlatformUI.isWorkbenchRunning()) {
      return false;
    }
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () ->
                Optional.ofNullable(Program.findProgram("html"))
                    .filter(browser -> browser.execute(page.getLocation().toOSString()))
                    .isPresent());
  }
}

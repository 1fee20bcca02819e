package org.ttestudio.ui.scheduling;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.program.Program;

/** The user's web browser. */
final class Browser {
  private Browser() {}

  /**
   * Does nothing where none is set up, or with -Dtte.browser=false; the file is in the Project
   * Explorer anyway.
   */
  static void open(IFile page) {
    if (!"false".equals(System.getProperty("tte.browser"))) {
      Optional.ofNullable(Program.findProgram("html"))
          .ifPresent(browser -> browser.execute(page.getLocation().toOSString()));
    }
  }
}

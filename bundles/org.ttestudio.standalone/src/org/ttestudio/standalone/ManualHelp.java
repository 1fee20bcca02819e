package org.ttestudio.standalone;

import org.eclipse.help.IContext;
import org.eclipse.ui.help.AbstractHelpUI;
import org.jspecify.annotations.Nullable;

/**
 * Serves the Help menu. Eclipse's own help needs a web server, a browser widget and a newer Java.
 */
public final class ManualHelp extends AbstractHelpUI {
  private static final String ON_THE_IDE = "ide.html";

  private @Nullable HelpWindow window;

  private HelpWindow open() {
    if (window == null || window.getShell() == null) {
      window = new HelpWindow();
      window.open();
    }
    window.getShell().setMinimized(false);
    window.getShell().forceActive();
    return window;
  }

  @Override
  public void displayHelp() {
    open();
  }

  @Override
  public void displayDynamicHelp() {
    open().show(ON_THE_IDE);
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public void displayHelpResource(String href) {
    open().show(Manual.link(href));
  }

  @Override
  public void displaySearch() {
    search("");
  }

  @Override
  public void search(String words) {
    open().search(words);
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}

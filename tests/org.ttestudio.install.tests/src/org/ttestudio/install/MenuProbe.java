package org.ttestudio.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.InvalidSyntaxException;

/**
 * Runs in the stand-alone IDE, with a spec open: chooses each entry of the main menu, and prints
 * and closes the windows that it opens.
 */
public class MenuProbe implements IStartup {
  private static final String SPEC =
      "network N slot 10 us endsystem a, b link a -> b flow f from a to b period 40 us size 64 B";

  /** Two end the program. The others call on the desktop: its printers, and its file manager. */
  private static final Set<String> SKIPPED =
      Set.of(
          "File > Exit", "File > Restart", "File > Print", "Navigate > Show In > System Explorer");

  /** The system draws this dialog, so only a key closes it. */
  private static final String NATIVE = "File > Open File...";

  private static final int TICK_MILLIS = 100;

  private final List<String> opened = new ArrayList<>();
  private final IFile file =
      ResourcesPlugin.getWorkspace().getRoot().getProject("probe").getFile("a.tte");
  private String current = "";
  private String last = "";
  private boolean ended;

  @Override
  public void earlyStartup() {
    if ("menu".equals(System.getProperty("probe"))) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::probe);
    }
  }

  private void probe() {
    try {
      file.getProject().create(null);
      file.getProject().open(null);
      file.create(new ByteArrayInputStream(SPEC.getBytes(UTF_8)), true, null);
      prepare();
      readManual();
      // Without this service, an installation fails only in its last step.
      System.out.println(
          "Can install: "
              + (Platform.getBundle("org.eclipse.osgi")
                      .getBundleContext()
                      .getAllServiceReferences(
                          "org.eclipse.equinox.internal.provisional.frameworkadmin.FrameworkAdmin",
                          null)
                  != null));
      closeWindows();
      for (String entry : entries(window().getShell().getMenuBar(), "", any -> true).keySet()) {
        if (SKIPPED.stream().noneMatch(entry::startsWith)) {
          prepare();
          choose(entry);
        }
      }
      System.out.println("End of the menu");
    } catch (CoreException | InvalidSyntaxException e) {
      System.out.println(e);
    } finally {
      ended = true;
      window().getActivePage().closeAllEditors(false);
      PlatformUI.getWorkbench().close();
    }
  }

  /** Undoes what the last entry has closed or changed. */
  private void prepare() throws CoreException {
    // Build All and Build Project are enabled only so.
    IWorkspaceDescription description = file.getWorkspace().getDescription();
    description.setAutoBuilding(false);
    file.getWorkspace().setDescription(description);
    file.getProject().open(null);
    IWorkbenchPage page =
        PlatformUI.getWorkbench().showPerspective("org.ttestudio.ui.perspective", window());
    if (page.getDirtyEditors().length > 0 || last.startsWith("Edit")) {
      page.closeAllEditors(false);
    }
    IDE.openEditor(page, file);
    window().getShell().forceActive();
    settle();
  }

  private void choose(String entry) {
    MenuItem item = entries(window().getShell().getMenuBar(), "", entry::startsWith).get(entry);
    if (item == null || !item.isEnabled()) {
      System.out.println(entry + " is disabled");
      return;
    }
    System.out.println("Choosing " + entry);
    opened.clear();
    current = entry;
    last = entry;
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    current = "";
    settle();
    System.out.println(entry + ": " + String.join(", ", opened));
  }

  /** Shows each page of the manual. */
  private static void readManual() {
    PlatformUI.getWorkbench().getHelpSystem().displayHelp();
    ITopic[] pages = HelpSystem.getTocs()[0].getTopics();
    for (ITopic page : pages) {
      PlatformUI.getWorkbench().getHelpSystem().displayHelpResource(page.getHref());
    }
    System.out.println("The manual shows " + pages.length + " pages");
  }

  /** Menus fill themselves when they are shown. */
  private static Map<String, MenuItem> entries(Menu menu, String path, Predicate<String> wanted) {
    Map<String, MenuItem> entries = new LinkedHashMap<>();
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      String name = path + item.getText().replace("&", "").replaceFirst("\t.*", "");
      if (item.getMenu() != null && wanted.test(name)) {
        entries.putAll(entries(item.getMenu(), name + " > ", wanted));
      } else if ((item.getStyle() & (SWT.SEPARATOR | SWT.CASCADE)) == 0) {
        entries.put(name, item);
      }
    }
    return entries;
  }

  /** Keeps running, also while a dialog blocks. */
  private void closeWindows() {
    Display display = Display.getCurrent();
    if (ended) {
      return;
    }
    display.timerExec(TICK_MILLIS, this::closeWindows);
    // A window handles events while it is still opening, and must not be closed then.
    if (StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(frame -> frame.getClassName().equals(Shell.class.getName())))) {
      return;
    }
    if (NATIVE.equals(current)) {
      for (int type : List.of(SWT.KeyDown, SWT.KeyUp)) {
        Event key = new Event();
        key.type = type;
        key.keyCode = SWT.ESC;
        display.post(key);
      }
    }
    others()
        .forEach(
            shell -> {
              if (!shell.isDisposed()) {
                opened.add(shell.getText().isEmpty() ? "a pop-up" : shell.getText());
                shell.close();
              }
            });
  }

  private static List<Shell> others() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(
            shell ->
                shell.isVisible()
                    && !shell.equals(window().getShell())
                    && !shell.getText().equals("PartRenderingEngine's limbo"))
        .toList();
  }

  /** Until no job runs and no other window is open. */
  private static void settle() {
    for (int quiet = 0; quiet < 3; ) {
      if (Display.getCurrent().readAndDispatch()) {
        continue;
      }
      boolean busy =
          Stream.of(Job.getJobManager().find(null))
              .anyMatch(job -> job.getState() != Job.SLEEPING && !job.isSystem());
      quiet = busy || !others().isEmpty() ? 0 : quiet + 1;
      LockSupport.parkNanos(10_000_000);
    }
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }
}

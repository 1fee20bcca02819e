package org.ttestudio.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.rules.ExternalResource;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Markers;
import org.ttestudio.ui.scheduling.Schedules;

/**
 * Drives the workbench for one test, with a project of its own, and fails the test if anything is
 * logged.
 */
final class Bench extends ExternalResource {
  static final Path ROOT = Path.of(System.getProperty("tte.root"));

  /** Only so that a broken test ends. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @Override
  protected void before() throws CoreException {
    Platform.addLogListener(log);
    shell().setBounds(0, 0, 1300, 880);
    shell().forceActive();
    project().create(null);
    project().open(null);
  }

  @Override
  protected void after() {
    page().closeAllEditors(false);
    Job.getJobManager().cancel(Schedules.JOBS);
    awaitJobs();
    closeDialogs();
    try {
      ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
      buildAutomatically(true);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
    settle();
    Platform.removeLogListener(log);
    assertEquals(
        "the error log",
        List.of(),
        logged.stream().filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING)).toList());
  }

  static Shell shell() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("plain");
  }

  SpecEditor open(String name, byte[] bytes) throws CoreException {
    IFile file = project().getFile(name);
    file.create(new ByteArrayInputStream(bytes), true, null);
    SpecEditor editor = SpecEditor.of(IDE.openEditor(page(), file)).orElseThrow();
    await("the first parse", () -> DocumentSpecs.last(editor.document()).isPresent());
    return editor;
  }

  /** Opens a spec, and waits until it is scheduled. */
  SpecEditor open(String text) throws CoreException {
    SpecEditor editor = open("a.tte", text.getBytes(UTF_8));
    awaitJobs();
    return editor;
  }

  static void replace(SpecEditor editor, String old, String replacement)
      throws BadLocationException {
    editor.document().replace(editor.document().get().indexOf(old), old.length(), replacement);
  }

  static void save(SpecEditor editor) {
    page().saveEditor(editor.part(), false);
    awaitJobs();
  }

  static ISourceViewer viewer(SpecEditor editor) {
    return (ISourceViewer) editor.part().getAdapter(ITextViewer.class);
  }

  static void run(String command) throws Exception {
    page()
        .getActivePart()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(command, null);
  }

  static List<IMarker> markers(SpecEditor editor) {
    return Markers.on(editor.file().orElseThrow());
  }

  /** As "line: message", sorted. */
  static List<String> messages(SpecEditor editor) {
    return markers(editor).stream()
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .sorted()
        .toList();
  }

  static void quickFix(SpecEditor editor, String label) {
    IMarker marker =
        markers(editor).stream()
            .filter(IDE.getMarkerHelpRegistry()::hasResolutions)
            .findFirst()
            .orElseThrow();
    Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
        .filter(each -> each.getLabel().startsWith(label))
        .findFirst()
        .orElseThrow()
        .run(marker);
    awaitJobs();
  }

  /** Runs a wizard to its end, after filling in its first page. */
  static void wizard(String id, IStructuredSelection selection, Consumer<Control> fill)
      throws CoreException {
    wizard(PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id), selection, fill);
  }

  static void wizard(
      org.eclipse.ui.wizards.IWizardDescriptor descriptor,
      IStructuredSelection selection,
      Consumer<Control> fill)
      throws CoreException {
    var wizard = descriptor.createWizard();
    wizard.init(PlatformUI.getWorkbench(), selection);
    WizardDialog dialog = new WizardDialog(shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    fill.accept(dialog.getCurrentPage().getControl());
    settle();
    assertTrue(wizard.canFinish() && wizard.performFinish());
    dialog.close();
    awaitJobs();
  }

  static <T> List<T> widgets(Control control, Class<T> type) {
    Stream<T> inner =
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> widgets(child, type).stream())
            : Stream.empty();
    return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), inner)
        .toList();
  }

  static void awaitJobs() {
    await(
        "the builds and the scheduling jobs",
        () -> {
          Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return Stream.of(Schedules.JOBS, ResourcesPlugin.FAMILY_AUTO_BUILD, Schedules.JOBS)
              .allMatch(family -> Job.getJobManager().find(family).length == 0);
        });
    settle();
  }

  static void buildAutomatically(boolean on) throws CoreException {
    IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
    description.setAutoBuilding(on);
    ResourcesPlugin.getWorkspace().setDescription(description);
    awaitJobs();
  }

  static List<Shell> dialogs() {
    return Stream.of(shell().getShells())
        .filter(shell -> shell.getData() instanceof MessageDialog)
        .toList();
  }

  static void closeDialogs() {
    dialogs().forEach(Shell::close);
    shell().forceActive();
    settle();
  }

  static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertTrue("gave up waiting for " + what, System.nanoTime() < end);
      if (!Display.getCurrent().readAndDispatch()) {
        java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
      }
    }
  }

  static void settle() {
    await("the UI to be idle", () -> !Display.getCurrent().readAndDispatch());
  }

  /** Saves the window in the build folder, for people to look at. */
  static void screenshot(String name) {
    long painted = System.nanoTime() + 1_000_000_000;
    await("painting", () -> System.nanoTime() > painted);
    Display display = Display.getCurrent();
    Image image =
        new Image(
            display,
            shell().getClientArea().width,
            shell().toDisplay(0, shell().getClientArea().height).y);
    GC screen = new GC(display);
    screen.copyArea(image, 0, 0);
    screen.dispose();
    ImageLoader saver = new ImageLoader();
    saver.data = new ImageData[] {image.getImageData()};
    saver.save(
        ROOT.resolve("tests/org.ttestudio.ui.tests/target/" + name + ".png").toString(),
        SWT.IMAGE_PNG);
    image.dispose();
  }
}

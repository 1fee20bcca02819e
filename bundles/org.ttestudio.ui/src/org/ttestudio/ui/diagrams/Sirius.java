package org.ttestudio.ui.diagrams;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/**
 * The few calls into Sirius, by reflection, since the build cannot resolve it. All run on the UI
 * thread.
 */
final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final String SESSION = ".business.api.session.Session";
  private static final String EDITOR_INPUT = ".business.api.session.SessionEditorInput";
  private static final String SESSIONS = ".business.api.session.SessionManager";

  private static final Set<IFile> OPENED = new HashSet<>();

  private Sirius() {}

  static boolean isInstalled() {
    return Stream.of("org.eclipse.sirius.diagram.ui", "org.ttestudio.design")
        .map(Platform::getBundle)
        .allMatch(Objects::nonNull);
  }

  /** Whether an editor shows a diagram of the file, or will once its tab is chosen. */
  static boolean isShown(IFile aird) throws ReflectiveOperationException {
    return !editors(aird).isEmpty();
  }

  static boolean wasOpenedByUs(IFile aird) {
    return OPENED.contains(aird);
  }

  private static List<IEditorReference> editors(IFile aird) throws ReflectiveOperationException {
    List<IEditorReference> found = new ArrayList<>();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IEditorReference editor :
          Stream.of(window.getPages())
              .flatMap(page -> Stream.of(page.getEditorReferences()))
              .toList()) {
        if (editor.getId().startsWith(CORE) && fileOf(editor).equals(Optional.of(uri(aird)))) {
          found.add(editor);
        }
      }
    }
    return found;
  }

  private static Optional<URI> fileOf(IEditorReference editor) throws ReflectiveOperationException {
    try {
      IEditorInput input = editor.getEditorInput();
      return Platform.getBundle(UI).loadClass(UI + EDITOR_INPUT).isInstance(input)
          ? call(input, UI, EDITOR_INPUT, "getURI").map(uri -> ((URI) uri).trimFragment())
          : Optional.empty();
    } catch (PartInitException notRestorable) {
      return Optional.empty();
    }
  }

  /** Saves first, since the next diagrams take the topology's arrangement from the file. */
  static void close(IFile aird) throws ReflectiveOperationException {
    OPENED.remove(aird);
    List<IEditorReference> editors = editors(aird);
    Optional<Object> session = manage(CORE, SESSIONS, "getExistingSession", uri(aird));
    Optional<Object> editing = editingSession(aird);
    if (session.isPresent()
        && aird.exists()
        && editors.stream().anyMatch(IEditorReference::isDirty)) {
      call(session.get(), CORE, SESSION, "save", new NullProgressMonitor());
    }
    // All at once, or closing one would restore the next.
    editors.stream()
        .collect(Collectors.groupingBy(IEditorReference::getPage))
        .forEach((page, tabs) -> page.closeEditors(tabs.toArray(IEditorReference[]::new), false));
    if (editing.isPresent()) {
      call(editing.get(), UI, ".business.api.session.IEditingSession", "close", false);
    }
    if (session.isPresent()) {
      call(session.get(), CORE, SESSION, "close", new NullProgressMonitor());
    }
  }

  /** Opens every diagram of the file, and returns the editors. */
  static List<IEditorPart> open(IFile aird) throws ReflectiveOperationException {
    OPENED.add(aird);

    IProgressMonitor monitor = new NullProgressMonitor();
    Object session = manage(CORE, SESSIONS, "getSession", uri(aird), monitor).orElseThrow();
    call(session, CORE, SESSION, "open", monitor);
    List<IEditorPart> editors = new ArrayList<>();
    for (Object diagram :
        (Collection<?>)
            manage(CORE, ".business.api.dialect.DialectManager", "getAllRepresentations", session)
                .orElseThrow()) {
      manage(UI, ".business.api.dialect.DialectUIManager", "openEditor", session, diagram, monitor)
          .map(IEditorPart.class::cast)
          .ifPresent(editors::add);
    }
    // Opening adds the styles and edges, which would otherwise count as unsaved changes.
    call(session, CORE, SESSION, "save", monitor);
    return editors;
  }

  private static Optional<Object> editingSession(IFile aird) throws ReflectiveOperationException {
    Optional<Object> session = manage(CORE, SESSIONS, "getExistingSession", uri(aird));
    return session.isEmpty()
        ? session
        : manage(UI, ".business.api.session.SessionUIManager", "getUISession", session.get());
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  private static Optional<Object> manage(
      String bundle, String type, String method, Object... arguments)
      throws ReflectiveOperationException {
    return call(
        Platform.getBundle(bundle).loadClass(bundle + type).getField("INSTANCE").get(null),
        bundle,
        type,
        method,
        arguments);
  }

  private static Optional<Object> call(
      Object target, String bundle, String type, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : Platform.getBundle(bundle).loadClass(bundle + type).getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      if (method.getName().equals(name)
          && types.length == arguments.length
          && IntStream.range(0, types.length)
              .allMatch(
                  index ->
                      types[index].isPrimitive() || types[index].isInstance(arguments[index]))) {
        return Optional.ofNullable(method.invoke(target, arguments));
      }
    }
    throw new NoSuchMethodException(bundle + type + "." + name);
  }
}

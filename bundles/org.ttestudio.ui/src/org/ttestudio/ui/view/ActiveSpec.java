package org.ttestudio.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.diagram.Focus;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.Chosen;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;

/** The spec that a view is about: the active editor's, or the last while another kind is active. */
final class ActiveSpec {
  private static final List<Runnable> WATCHERS = new ArrayList<>();
  private static Optional<Schedules.State> fallback = Optional.empty();

  private final IWorkbenchPage page;
  private Optional<SpecEditor> last = Optional.empty();

  ActiveSpec(IWorkbenchPage page) {
    this.page = page;
  }

  /**
   * Has all views show the fallback for a failure, for as long as those failures are the spec's; or
   * without one, the schedule itself again.
   */
  static void showFallback(Failures failures, Optional<Failure> chosen) {
    fallback =
        chosen.map(
            failure ->
                new Schedules.State(
                    Optional.of(failures.scheduled(failure)),
                    "Fallback without " + failure.name() + ".",
                    Optional.of(failures)));
    WATCHERS.forEach(Studio::onUiThread);
  }

  /**
   * For as long as the control lives, the first is run when the spec or its schedule may have
   * changed, and the second when something is chosen in it.
   */
  void watch(Control life, Runnable changed, Runnable chosen) {
    Runnable refresh =
        () -> {
          if (!life.isDisposed()) {
            changed.run();
          }
        };
    Consumer<IFile> schedules = file -> Studio.onUiThread(refresh);
    Consumer<IDocument> choices =
        document ->
            editor()
                .filter(editor -> editor.document().equals(document))
                .ifPresent(editor -> chosen.run());
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference reference) {
            refresh.run();
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference reference) {
            Studio.onUiThread(refresh);
          }

          @Override
          public void partInputChanged(IWorkbenchPartReference reference) {
            Studio.onUiThread(refresh);
          }

          @Override
          public void partClosed(IWorkbenchPartReference reference) {
            Studio.onUiThread(refresh);
          }
        };
    page.addPartListener(parts);
    Schedules.addListener(schedules);
    Chosen.addListener(choices);
    WATCHERS.add(refresh);
    life.addDisposeListener(
        event -> {
          page.removePartListener(parts);
          Schedules.removeListener(schedules);
          Chosen.removeListener(choices);
          WATCHERS.remove(refresh);
        });
  }

  Optional<SpecEditor> editor() {
    last =
        SpecEditor.of(page.getActiveEditor())
            .or(() -> last.flatMap(editor -> SpecEditor.of(editor.part())));
    return last;
  }

  Schedules.State state() {
    return editor()
        .flatMap(SpecEditor::file)
        .map(Schedules::of)
        .map(own -> fallback.filter(chosen -> chosen.failures().equals(own.failures())).orElse(own))
        .orElseGet(
            () ->
                new Schedules.State(
                    Optional.empty(),
                    last.isEmpty()
                        ? "Open a .tte file to see its schedule."
                        : "Copy this file into a project to have it scheduled."));
  }

  Optional<Focus> chosen() {
    return editor().flatMap(Chosen::in);
  }

  void choose(Focus focus) {
    editor().ifPresent(editor -> Chosen.choose(editor, focus));
  }
}

package org.ttestudio.ui.setup;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.diagrams.PathsView;
import org.ttestudio.ui.scheduling.Schedules;
import org.ttestudio.ui.view.ScheduleView;

/**
 * Files and outline on the left, problems and the schedule below the editor, the diagram beside it.
 */
public final class Perspective implements IPerspectiveFactory {

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout bottom =
        layout.createFolder("bottom", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea());
    bottom.addView(ScheduleView.ID);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.45f, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout beside =
        layout.createFolder("beside", IPageLayout.RIGHT, 0.6f, layout.getEditorArea());
    beside.addView(PathsView.ID);
    beside.addPlaceholder(Schedules.FAILURES_VIEW);
    Stream.of(
            ScheduleView.ID,
            PathsView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addNewWizardShortcut(Studio.ID + ".newProject");
    layout.addNewWizardShortcut(Studio.ID + ".newSpec");
  }
}

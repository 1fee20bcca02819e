package org.ttestudio.ui.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.Studio;

/** What a command has done, gathered while it runs and shown when it ends. */
final class Feedback {
  private static final int MOST_NAMED = 8;

  /** Only the latest stays open. It is used on the UI thread. */
  private static @Nullable MessageDialog shown;

  private final List<String> paragraphs = new ArrayList<>();
  private int icon = MessageDialog.INFORMATION;
  private Optional<IResource> written = Optional.empty();

  void wrote(IResource output, String what) {
    written = Optional.of(output);
    say("Wrote " + what + " to " + output.getFullPath().makeRelative() + ".");
  }

  void say(String paragraph) {
    paragraphs.add(paragraph);
  }

  void warn(String paragraph) {
    icon = icon == MessageDialog.ERROR ? icon : MessageDialog.WARNING;
    say(paragraph);
  }

  void fail(String paragraph) {
    icon = MessageDialog.ERROR;
    say(paragraph);
  }

  boolean isEmpty() {
    return paragraphs.isEmpty();
  }

  /** The first few, and how many more there are. */
  static String some(List<String> items, String separator) {
    return String.join(separator, items.subList(0, Math.min(MOST_NAMED, items.size())))
        + (items.size() > MOST_NAMED
            ? separator + "and " + (items.size() - MOST_NAMED) + " more"
            : "");
  }

  /** In a dialog that blocks nothing, since the user may have gone on working. */
  void show(String title) {
    if (!isEmpty() && PlatformUI.isWorkbenchRunning()) {
      Studio.onUiThread(() -> Studio.page().ifPresent(page -> open(page, title)));
    }
  }

  private void open(IWorkbenchPage page, String title) {
    if (shown != null) {
      shown.close();
    }
    List<String> buttons = new ArrayList<>();
    written.ifPresent(output -> buttons.add("&Show in Project Explorer"));
    buttons.add(IDialogConstants.CLOSE_LABEL);
    String text = LegacyActionTools.escapeMnemonics(String.join("\n\n", paragraphs));
    MessageDialog dialog =
        new MessageDialog(
            page.getWorkbenchWindow().getShell(),
            title,
            null,
            text,
            icon,
            buttons.size() - 1,
            buttons.toArray(String[]::new)) {
          @Override
          protected int getShellStyle() {
            return SWT.DIALOG_TRIM | SWT.MODELESS;
          }

          @Override
          protected void buttonPressed(int button) {
            super.buttonPressed(button);
            written.filter(output -> button == 0).ifPresent(output -> reveal(page, output));
          }
        };
    dialog.setBlockOnOpen(false);
    dialog.open();
    shown = dialog;
  }

  private static void reveal(IWorkbenchPage page, IResource output) {
    if (Studio.showView(page, IPageLayout.ID_PROJECT_EXPLORER, IWorkbenchPage.VIEW_ACTIVATE)
            .orElse(null)
        instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(output));
    }
  }
}

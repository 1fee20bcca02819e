package org.ttestudio.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.VerifyEvent;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Span;

/** Inserts a proposal's text, and lets Tab go through its fields, if it has any. */
final class Templates {
  private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

  private Templates() {}

  static void insert(ITextViewer viewer, Span replaced, String template)
      throws BadLocationException {
    IDocument document = viewer.getDocument();
    Matcher field =
        FIELD.matcher(template.replace("\n", TextUtilities.getDefaultLineDelimiter(document)));
    StringBuilder text = new StringBuilder();
    List<Span> fields = new ArrayList<>();
    while (field.find()) {
      field.appendReplacement(text, "$1");
      int length = field.group(1).length();
      fields.add(new Span(replaced.offset() + text.length() - length, length));
    }
    field.appendTail(text);
    document.replace(replaced.offset(), replaced.length(), text.toString());
    int end = replaced.offset() + text.length();
    if (fields.isEmpty()) {
      viewer.setSelectedRange(end, 0);
      viewer.revealRange(end, 0);
    } else {
      visit(viewer, fields, end);
    }
  }

  private static void visit(ITextViewer viewer, List<Span> fields, int end)
      throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Span field : fields) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(new LinkedPosition(viewer.getDocument(), field.offset(), field.length()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new LinkedModeUI(model, viewer);
    mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    mode.setExitPosition(viewer, end, 0, Integer.MAX_VALUE);
    mode.setExitPolicy(Templates::exit);
    mode.enter();
  }

  /**
   * Enter in a field goes to the template's end. Unlike the platform's, it then breaks the line.
   */
  private static LinkedModeUI.@Nullable ExitFlags exit(
      LinkedModeModel model, VerifyEvent key, int offset, int length) {
    return key.character == SWT.CR && model.anyPositionContains(offset)
        ? new LinkedModeUI.ExitFlags(
            ILinkedModeListener.EXIT_ALL | ILinkedModeListener.UPDATE_CARET, true)
        : null;
  }
}

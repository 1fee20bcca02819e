package org.ttestudio.ui.explain;

import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.ttestudio.ui.Studio;

/** A hover that is as large as its {@link Note}. */
@SuppressWarnings("NullAway.Init") // The constructor has createContent called.
public final class NotePopup extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int MOST_COLUMNS = 90;
  private static final int MOST_LINES = 30;
  private static final int EDGE = 1;

  private NotePane pane;

  public NotePopup(Shell parent) {
    super(parent, false);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    pane =
        new NotePane(
            parent,
            action ->
                Studio.onUiThread(
                    () -> {
                      dispose();
                      action.run();
                    }));
    pane.setColours(
        JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()),
        JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
    // On paper of the editor's colour, it would have no edge.
    FillLayout edge = new FillLayout();
    edge.marginWidth = EDGE;
    edge.marginHeight = EDGE;
    parent.setLayout(edge);
    parent.addPaintListener(
        event -> {
          event.gc.setBackground(event.display.getSystemColor(SWT.COLOR_GRAY));
          event.gc.fillRectangle(parent.getClientArea());
        });
    pane.addListener(SWT.Modify, unfolded -> getShell().setSize(computeSizeHint()));
  }

  @Override
  public void setInput(Object input) {
    pane.show((Note) input);
  }

  @Override
  public boolean hasContents() {
    return !pane.words().isEmpty();
  }

  /** The editor's own limit of 12 lines would cut an explanation off. */
  @Override
  public Point computeSizeConstraints(int columns, int lines) {
    return super.computeSizeConstraints(MOST_COLUMNS, MOST_LINES);
  }

  @Override
  public Point computeSizeHint() {
    Point most = computeSizeConstraints(MOST_COLUMNS, MOST_LINES);
    Rectangle trim = computeTrim();
    trim.width += 2 * EDGE;
    trim.height += 2 * EDGE;
    Point size = pane.sizeWithin(most.x - trim.width);
    return new Point(size.x + trim.width, Math.min(most.y, size.y + trim.height));
  }

  /** With one, the mouse may enter the hover to reach a link. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return NotePopup::new;
  }
}

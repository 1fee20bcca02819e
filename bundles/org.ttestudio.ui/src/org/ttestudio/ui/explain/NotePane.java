package org.ttestudio.ui.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.HyperlinkSettings;
import org.eclipse.ui.forms.events.HyperlinkAdapter;
import org.eclipse.ui.forms.events.HyperlinkEvent;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.ScrolledFormText;

/**
 * Shows a {@link Note}, wrapped to its width. Tab goes through the links, and the text can be
 * copied.
 */
public final class NotePane extends ScrolledFormText {
  private static final int MARGIN = 6;

  /** More links than this take long to lay out, and nobody reads them. */
  private static final int MOST_UNFOLDED = 300;

  private final Set<Note.Run> unfolded = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Note.Run> links = new ArrayList<>();
  private final Consumer<Runnable> follower;
  private Note note = new Note(List.of());

  /** The follower gets the action of a link that was chosen. */
  public NotePane(Composite parent, Consumer<Runnable> follower) {
    super(parent, SWT.V_SCROLL, false);
    this.follower = follower;
    FormText text = new FormText(this, SWT.WRAP);
    text.marginWidth = MARGIN;
    text.marginHeight = MARGIN;
    text.setParagraphsSeparated(false);
    text.setHyperlinkSettings(new HyperlinkSettings(getDisplay()));
    text.addHyperlinkListener(
        new HyperlinkAdapter() {
          @Override
          public void linkActivated(HyperlinkEvent event) {
            follow(links.get(Integer.parseInt((String) event.getHref())));
          }
        });
    setFormText(text);
    setExpandHorizontal(true);
    setExpandVertical(true);
  }

  public void setColours(Color foreground, Color background) {
    setBackground(background);
    getFormText().setBackground(background);
    getFormText().setForeground(foreground);
  }

  public void show(Note other) {
    note = other;
    unfolded.clear();
    render();
    setOrigin(0, 0);
  }

  /** What it shows, a line for each paragraph. */
  public String words() {
    return note.lines().stream()
        .map(line -> runs(line).stream().map(Note.Run::text).collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  /** The links in it, in the order of reading. */
  public List<Note.Run> links() {
    return List.copyOf(links);
  }

  public void follow(Note.Run link) {
    link.action().ifPresentOrElse(follower, () -> unfold(link));
  }

  /** The size at which all is in sight, with lines no longer than they need be. */
  public Point sizeWithin(int width) {
    int wanted =
        Math.min(width, getFormText().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x + MARGIN);
    return new Point(wanted, heightAt(wanted));
  }

  public int heightAt(int width) {
    // A scroll bar, once it is there, takes some of the width.
    int bar = getVerticalBar().getSize().x;
    int whole = getFormText().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x;
    return getFormText()
        .computeSize(whole <= width ? width : Math.max(1, width - bar), SWT.DEFAULT, true)
        .y;
  }

  private void unfold(Note.Run more) {
    unfolded.add(more);
    // The widget is still busy with the link that is about to go.
    getDisplay()
        .asyncExec(
            () -> {
              if (!isDisposed()) {
                render();
                notifyListeners(SWT.Modify, null);
              }
            });
  }

  private List<Note.Run> runs(Note.Line line) {
    List<Note.Run> runs = new ArrayList<>();
    for (Note.Run run : line.runs()) {
      if (!unfolded.contains(run)) {
        runs.add(run);
        continue;
      }
      int shown = Math.min(MOST_UNFOLDED, run.hidden().size());
      for (int index = 0; index < shown; index++) {
        runs.add(Note.Run.words(index == 0 ? "" : ", "));
        runs.add(run.hidden().get(index));
      }
      if (shown < run.hidden().size()) {
        runs.add(Note.Run.words(" and " + (run.hidden().size() - shown) + " more"));
      }
    }
    return runs;
  }

  private void render() {
    links.clear();
    StringBuilder xml = new StringBuilder("<form>");
    for (Note.Line line : note.lines()) {
      boolean item = line.style() == Note.Style.ITEM;
      xml.append(item ? "<li bindent=\"4\" indent=\"18\">" : "<p>");
      runs(line).forEach(run -> xml.append(markup(run, line.style() == Note.Style.LEAD)));
      xml.append(item ? "</li>" : "</p>");
    }
    getFormText().setText(xml.append("</form>").toString(), true, false);
    reflow(true);
  }

  private String markup(Note.Run run, boolean bold) {
    String text =
        run.text()
            .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    if (run.action().isEmpty() && run.hidden().isEmpty()) {
      // The widget drops the spaces at the ends of a bold stretch.
      return bold ? text.replaceFirst("\\S(.*\\S)?", "<b>$0</b>") : text;
    }
    links.add(run);
    return "<a href=\"" + (links.size() - 1) + (bold ? "\" bold=\"true\">" : "\">") + text + "</a>";
  }
}

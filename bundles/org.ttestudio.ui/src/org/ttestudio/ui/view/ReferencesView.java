package org.ttestudio.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.ide.editing.References;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.LazyTree;
import org.ttestudio.ui.tree.Row;

/** The result of Find References. It follows the text, and a row leads to its place. */
@SuppressWarnings(
    "NullAway.Init") // The widgets are made in createPartControl, before any other call.
public final class ReferencesView extends ViewPart {
  public static final String ID = Studio.ID + ".references";

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Line", 100, false),
          new Column("Role", 110, false),
          new Column("Text", 800, false));

  /** Of a long line, so much is shown on either side of the place. */
  private static final int CONTEXT = 120;

  private Label headline;
  private LazyTree rows;
  private Optional<Search> search = Optional.empty();
  private Optional<Spec> listed = Optional.empty();

  private record Search(SpecEditor editor, References.Subject subject) {}

  private record Place(Spec spec, Span span, boolean declares, String icon) implements Row {
    @Override
    public List<String> cells() {
      String text = spec.parsed().text();
      int start =
          span.offset() - Math.min(CONTEXT, spec.parsed().lines().column(span.offset()) - 1);
      String line =
          text.substring(start, Math.min(text.length(), span.end() + CONTEXT))
              .lines()
              .findFirst()
              .orElse("");
      return List.of(
          String.valueOf(spec.lineOf(span.offset())),
          declares ? "declaration" : "use",
          line.strip());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(6, 2).applyTo(parent);
    headline = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    rows = new LazyTree(parent, COLUMNS, row -> reveal((Place) row));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.control());
    rows.control()
        .addListener(
            SWT.DefaultSelection,
            event -> openEditor().ifPresent(editor -> getSite().getPage().activate(editor.part())));
    DocumentSpecs.watch(parent, this::refresh);
    new ActiveSpec(getSite().getPage()).watch(parent, this::refresh, () -> {});
    refresh();
  }

  public void show(SpecEditor editor, References.Subject subject) {
    search = Optional.of(new Search(editor, subject));
    listed = Optional.empty();
    refresh();
  }

  private Optional<SpecEditor> openEditor() {
    return search.flatMap(last -> SpecEditor.of(last.editor().part()));
  }

  private void refresh() {
    Optional<Spec> spec = openEditor().flatMap(editor -> DocumentSpecs.last(editor.document()));
    if (spec.isPresent() && spec.equals(listed)) {
      return;
    }
    listed = spec;
    if (spec.isEmpty()) {
      search = Optional.empty();
      headline.setText("Choose Find References in the editor of a spec.");
      rows.show(
          0,
          row -> {
            throw new IndexOutOfBoundsException(row);
          });
    } else {
      list(spec.get(), search.orElseThrow());
    }
    headline.requestLayout();
  }

  private void list(Spec spec, Search wanted) {
    References found = References.of(spec, wanted.subject());
    headline.setText(
        (Phrases.count(found.uses().size(), "use")
                + " of "
                + wanted.subject().title()
                + " in "
                + wanted.editor().part().getTitle()
                + (spec.parsed().wellFormed()
                    ? ""
                    : ", apart from the statements with syntax errors"))
            .replace("&", "&&"));
    String icon = wanted.subject().kind().name().toLowerCase(Locale.ROOT);
    rows.show(
        found.places().size(),
        row ->
            new Place(
                spec,
                found.places().get(row),
                found.declarations().contains(found.places().get(row)),
                icon));
  }

  private void reveal(Place place) {
    openEditor()
        .filter(editor -> editor.document().get().equals(place.spec().parsed().text()))
        .ifPresent(
            editor -> {
              getSite().getPage().bringToTop(editor.part());
              editor.reveal(place.span());
            });
  }

  @Override
  public void setFocus() {
    rows.control().setFocus();
  }
}

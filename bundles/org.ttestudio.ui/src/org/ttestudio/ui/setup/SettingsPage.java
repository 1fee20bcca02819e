package org.ttestudio.ui.setup;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PropertyPage;
import org.osgi.service.prefs.BackingStoreException;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.ui.scheduling.ProjectSettings;

/** Edits a project's {@link ProjectSettings}. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createContents, before any other call.
public final class SettingsPage extends PropertyPage {
  private static final int MOST_SECONDS = 86_400;
  private static final int MOST_MOVES = 100_000;

  private Combo scheme;
  private Combo solver;
  private Spinner seconds;
  private Text folder;
  private Button generateOnSave;
  private Button keep;
  private Spinner moves;
  private final Map<Format, Button> formats = new EnumMap<>(Format.class);

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(page);
    scheme =
        field(
            page,
            "&Scheme:",
            () -> new Combo(page, SWT.READ_ONLY),
            "hfs lets each packet have its own path and slots.");
    scheme.setItems(Arrays.stream(Scheme.values()).map(Scheme::id).toArray(String[]::new));
    solver =
        field(
            page,
            "S&olver:",
            () -> new Combo(page, SWT.READ_ONLY),
            "bfs-s, iras and jras-tseg imply fcs.");
    solver.setItems(Arrays.stream(Solver.values()).map(Solver::id).toArray(String[]::new));
    seconds =
        field(
            page,
            "&Effort in seconds:",
            () -> new Spinner(page, SWT.BORDER),
            "0 is the default effort, which is reproducible.");
    seconds.setMaximum(MOST_SECONDS);
    folder =
        field(page, "Output &folder:", () -> new Text(page, SWT.BORDER), "Within the project.");
    folder.addListener(SWT.Modify, event -> validate());
    Composite boxes = field(page, "Device formats:", () -> new Composite(page, SWT.NONE), "");
    boxes.setLayout(new FillLayout(SWT.VERTICAL));
    for (Format format : Format.values()) {
      Button box = new Button(boxes, SWT.CHECK);
      box.setText(format.id());
      box.addListener(SWT.Selection, event -> validate());
      formats.put(format, box);
    }
    generateOnSave = new Button(page, SWT.CHECK);
    generateOnSave.setText("&Generate the device configuration on every save");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(generateOnSave);
    keep = new Button(page, SWT.CHECK);
    keep.setText("&Keep the routes and slots of unchanged flows");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(keep);
    moves =
        field(
            page,
            "&Max. moves:",
            () -> new Spinner(page, SWT.BORDER),
            "Kept flows that may make room, also in a fallback.");
    moves.setMaximum(MOST_MOVES);
    show(ProjectSettings.of(project()));
    return page;
  }

  private static <T extends Control> T field(
      Composite page, String label, Supplier<T> control, String hint) {
    new Label(page, SWT.NONE).setText(label);
    T made = control.get();
    GridDataFactory.fillDefaults().applyTo(made);
    new Label(page, SWT.NONE).setText(hint);
    return made;
  }

  private Set<Format> chosenFormats() {
    return formats.entrySet().stream()
        .filter(box -> box.getValue().getSelection())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private void validate() {
    String fault =
        !ProjectSettings.isValidFolder(folder.getText())
            ? "The output folder must be a path within the project, such as tte-out."
            : chosenFormats().isEmpty() ? "Choose at least one format." : null;
    setValid(fault == null);
    setErrorMessage(fault);
  }

  private void show(ProjectSettings settings) {
    formats.forEach((format, box) -> box.setSelection(settings.formats().contains(format)));
    generateOnSave.setSelection(settings.generateOnSave());
    keep.setSelection(settings.keep());
    moves.setSelection(settings.mostMoves());
    scheme.setText(settings.scheme().id());
    solver.setText(settings.solver().id());
    seconds.setSelection(settings.seconds());
    folder.setText(settings.outputFolder());
  }

  @Override
  protected void performDefaults() {
    show(ProjectSettings.DEFAULT);
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    if (!isControlCreated()) {
      return true;
    }
    ProjectSettings chosen =
        new ProjectSettings(
            List.of(Scheme.values()).get(scheme.getSelectionIndex()),
            List.of(Solver.values()).get(solver.getSelectionIndex()),
            seconds.getSelection(),
            folder.getText(),
            chosenFormats(),
            generateOnSave.getSelection(),
            keep.getSelection(),
            moves.getSelection());
    try {
      if (!chosen.equals(ProjectSettings.of(project()))) {
        chosen.save(project());
      }
      return true;
    } catch (BackingStoreException e) {
      setErrorMessage("The settings could not be saved: " + e.getMessage());
      return false;
    }
  }

  private IProject project() {
    return Adapters.adapt(getElement(), IProject.class);
  }
}

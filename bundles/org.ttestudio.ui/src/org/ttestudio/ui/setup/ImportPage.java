package org.ttestudio.ui.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.importing.Imported;
import org.ttestudio.importing.tables.ImportOptions;

/** Takes the files to import, and shows how they are read and what comes of them. */
final class ImportPage extends WizardPage {
  /** A pause in typing. */
  private static final long DELAY_MILLIS = 300;

  private static final int FILES_SHOWN = 4;
  private static final int LINES_SHOWN = 11;
  private static final int PREVIEW_WIDTH = 600;
  private static final int MOST_PREVIEWED_LINES = 2000;

  /** The widgets, which exist only once the page is shown. */
  private record Form(
      Text files,
      Combo timeUnit,
      Text slot,
      Text switches,
      Button classes,
      ImportColumns columns,
      Text preview) {}

  private final List<String> initialFiles;
  private final Supplier<String> network;
  private ImportRequest request = new ImportRequest(List.of(), "", ImportOptions.NONE);
  private Optional<Form> form = Optional.empty();
  private Optional<Job> reading = Optional.empty();

  ImportPage(List<String> initialFiles, Supplier<String> network) {
    super("sources");
    this.initialFiles = initialFiles;
    this.network = network;
    setTitle("Import a Network");
    setDescription(
        "From tables of links and flows, as CSV or XLSX, or from the files of other tools.");
  }

  ImportRequest request() {
    return request;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Text files = addFiles(page);
    Composite fields = row(page, 6);
    new Label(fields, SWT.NONE).setText("&Times without a unit:");
    Combo timeUnit = new Combo(fields, SWT.READ_ONLY);
    timeUnit.setItems("", "ns", "us", "ms", "s");
    Text switches = addText(fields, "S&witches:", "Those that send or receive");
    Text slot = addText(fields, "&Slot:", "Picked, or such as 15 us");
    Button classes = new Button(page, SWT.CHECK);
    classes.setText(
        "&Keep the traffic classes of WOPANets', DTU's and the ECRTS files (--classes)");
    classes.addListener(SWT.Selection, event -> changed());
    ImportColumns columns = new ImportColumns(page, this::changed);
    new Label(page, SWT.NONE).setText("&Preview:");
    Text preview = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(PREVIEW_WIDTH, LINES_SHOWN * preview.getLineHeight())
        .applyTo(preview);
    form = Optional.of(new Form(files, timeUnit, slot, switches, classes, columns, preview));
    files.setText(String.join("\n", initialFiles));
    Stream.of(files, timeUnit, slot, switches)
        .forEach(field -> field.addListener(SWT.Modify, event -> changed()));
    page.addListener(SWT.Dispose, event -> reading.ifPresent(Job::cancel));
    setControl(page);
    changed();
  }

  private Text addFiles(Composite page) {
    new Label(page, SWT.NONE).setText("F&iles, one a line:");
    Composite row = row(page, 2);
    Text files = new Text(row, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(PREVIEW_WIDTH, FILES_SHOWN * files.getLineHeight())
        .applyTo(files);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("&Add...");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(browse);
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
          if (dialog.open() != null) {
            Stream<String> added =
                Stream.of(dialog.getFileNames())
                    .map(name -> Path.of(dialog.getFilterPath(), name).toString());
            files.setText(
                Stream.concat(request.files().stream(), added)
                    .distinct()
                    .collect(Collectors.joining("\n")));
          }
        });
    return files;
  }

  private static Composite row(Composite page, int columns) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private static Text addText(Composite row, String label, String hint) {
    new Label(row, SWT.NONE).setText(label);
    Text text = new Text(row, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    return text;
  }

  private void changed() {
    Form shown = form.orElseThrow();
    List<String> files =
        shown.files().getText().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (!files.containsAll(request.files())) {
      // A choice for a table that is gone would be a fault.
      shown.columns().forget();
    }
    showAll(shown.files(), files.size());
    ImportRequest asked =
        new ImportRequest(
            files,
            shown.slot().getText(),
            new ImportOptions(
                shown.timeUnit().getText(),
                shown.columns().options(),
                List.of(shown.switches().getText().split(",", -1)),
                shown.classes().getSelection()));
    request = asked;
    reading.ifPresent(Job::cancel);
    setErrorMessage(null);
    setMessage(files.isEmpty() ? null : "Reading the files...");
    setPageComplete(!files.isEmpty());
    if (files.isEmpty()) {
      shown.columns().show(List.of());
      shown.preview().setText("");
    } else {
      readLater(asked);
    }
  }

  /** The field grows with the files, up to thrice its height. */
  private static void showAll(Text files, int count) {
    int lines = Math.min(Math.max(FILES_SHOWN, count + 1), 3 * FILES_SHOWN);
    ((GridData) files.getLayoutData()).heightHint = lines * files.getLineHeight();
    files.requestLayout();
  }

  private void readLater(ImportRequest asked) {
    Display display = getControl().getDisplay();
    String name = network.get();
    Job job =
        Job.createSystem(
            "Reading the files to import",
            (ICoreRunnable)
                monitor -> {
                  ImportRequest.Outcome outcome = asked.run(name);
                  if (!monitor.isCanceled() && !display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          if (asked.equals(request) && !getControl().isDisposed()) {
                            show(outcome);
                          }
                        });
                  }
                });
    reading = Optional.of(job);
    job.schedule(DELAY_MILLIS);
  }

  void show(ImportRequest.Outcome outcome) {
    Form shown = form.orElseThrow();
    shown.columns().show(outcome.tables());
    Optional<Imported> spec = outcome.spec();
    shown
        .preview()
        .setText(
            spec.map(ImportPage::preview)
                .orElse(withoutFolders(String.join("\n", outcome.faults()))));
    setMessage(
        spec.map(read -> "Read " + read.origin() + ": " + Phrases.count(read.flows(), "flow") + ".")
            .orElse(null));
    setErrorMessage(
        spec.isPresent()
            ? null
            : Phrases.count(outcome.faults().size(), "fault")
                + "; see the preview. To say what a column holds, select it in the list.");
    setPageComplete(spec.isPresent());
  }

  /**
   * The statements come first, and after them all notes, also those that are no part of the spec.
   */
  private static String preview(Imported spec) {
    List<String> lines =
        spec.text().lines().filter(line -> !line.isEmpty() && !line.startsWith("//")).toList();
    return Stream.of(
            lines.stream().limit(MOST_PREVIEWED_LINES),
            Stream.of(lines.size() > MOST_PREVIEWED_LINES ? "..." : ""),
            spec.notes().stream().map("// "::concat))
        .flatMap(part -> part)
        .collect(Collectors.joining("\n"));
  }

  private String withoutFolders(String messages) {
    String brief = messages;
    for (String file : request.files()) {
      brief = brief.replace(file, file.replaceFirst(".*[/\\\\](?=.)", ""));
    }
    return brief;
  }
}

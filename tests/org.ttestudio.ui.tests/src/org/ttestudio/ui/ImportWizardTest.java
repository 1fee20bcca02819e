package org.ttestudio.ui;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.Rule;
import org.junit.Test;

public class ImportWizardTest {
  @Rule public final Bench bench = new Bench();

  @Test
  public void aDoubtfulColumnIsSettledInTheWizard() throws Exception {
    List<IFile> files =
        List.of(
            file(
                "links.csv",
                "From,To,Nominal throughput,Length (m)\nplc,sw,100,2\nsw,drive,100,15\n"),
            file("flows.csv", "Name,Talker,Listener,Cycle,Lmax\ncmd,plc,drive,500,100\n"),
            file("nodes.csv", "Name,Type\nsw,Switch\n"));
    var wizard =
        PlatformUI.getWorkbench()
            .getImportWizardRegistry()
            .findWizard(Studio.ID + ".import")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(files));
    WizardDialog dialog = new WizardDialog(Bench.shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      Control page = dialog.getCurrentPage().getControl();
      List<Text> texts = Bench.widgets(page, Text.class);
      Text preview = texts.get(texts.size() - 1);
      assertEquals(3, texts.get(0).getText().lines().count());
      Bench.await(
          "the faults", () -> preview.getText().contains("'Nominal throughput' would be left out"));
      assertTrue(preview.getText(), preview.getText().contains("'500' has no unit"));
      assertFalse(wizard.canFinish());

      Tree tree = Bench.widgets(page, Tree.class).get(0);
      assertEquals("size", column(tree, "Lmax").getText(1));
      tree.setSelection(column(tree, "Nominal throughput"));
      tree.notifyListeners(SWT.Selection, new Event());
      Bench.screenshot("import-faults");
      List<Combo> combos = Bench.widgets(page, Combo.class);
      // Otherwise 'ignore' could not be picked, being picked already.
      assertEquals(-1, combos.get(1).getSelectionIndex());
      combos.get(0).setText("us");
      combos.get(1).setText("rate");
      combos.get(1).notifyListeners(SWT.Selection, new Event());
      texts.get(texts.size() - 2).setText("Mbps");
      Bench.await("the preview", () -> preview.getText().contains("link plc -- sw rate 100 Mbps"));
      assertEquals("rate", column(tree, "Nominal throughput").getText(1));
      Bench.screenshot("import");
      assertTrue(wizard.canFinish() && wizard.performFinish());
    } finally {
      dialog.close();
    }
    Bench.awaitJobs();
    String spec = Files.readString(bench.project().getFile("imported.tte").getLocation().toPath());
    assertTrue(
        spec, spec.contains("link sw -- drive rate 100 Mbps") && spec.contains("period 500 us"));
  }

  @Test
  public void aWorkbookIsReadInTheWorkbench() throws Exception {
    Bench.wizard(
        PlatformUI.getWorkbench().getImportWizardRegistry().findWizard(Studio.ID + ".import"),
        StructuredSelection.EMPTY,
        page ->
            Bench.widgets(page, Text.class)
                .get(0)
                .setText(Bench.ROOT.resolve("examples/tables/cell.xlsx").toString()));
    String spec = Files.readString(bench.project().getFile("imported.tte").getLocation().toPath());
    assertTrue(spec, spec.contains("flow setpoints from PLC_1 to Drive_1, Drive_2"));
  }

  @Test
  public void aFormatKeepsItsClassesOnRequest() throws Exception {
    IFile xml =
        file(
            "net.xml",
            """
        <elements>
          <station name="a"/><station name="b"/><link from="a" to="b"/>
          <flow name="f" source="a" period="2" max-payload="100"><target name="b"/></flow>
        </elements>
        """);
    Bench.wizard(
        PlatformUI.getWorkbench().getImportWizardRegistry().findWizard(Studio.ID + ".import"),
        new StructuredSelection(xml),
        page -> {
          Button classes =
              Bench.widgets(page, Button.class).stream()
                  .filter(button -> button.getText().contains("--classes"))
                  .findFirst()
                  .orElseThrow();
          classes.setSelection(true);
          classes.notifyListeners(SWT.Selection, new Event());
        });
    String spec = Files.readString(bench.project().getFile("imported.tte").getLocation().toPath());
    assertTrue(spec, spec.contains("size 100 B class rc"));
  }

  private static TreeItem column(Tree tree, String heading) {
    return Stream.of(tree.getItems())
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(item -> item.getText().equals(heading))
        .findFirst()
        .orElseThrow();
  }

  private IFile file(String name, String text) throws Exception {
    IFile file = bench.project().getFile(name);
    Files.writeString(file.getLocation().toPath(), text);
    file.refreshLocal(0, null);
    return file;
  }
}

package org.ttestudio.replay.read;

import java.nio.file.Files;
import java.util.List;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.replay.device.Setup;

/** Reads tables.json. */
public final class TablesReader implements SetupReader {
  @Override
  public String format() {
    return "tables";
  }

  @Override
  public Setup read(Site site) throws FileProblem {
    JsonTables tables =
        new JsonTables(site.files().resolve("tables.json"), "tte-tables/1", site.epoch());
    Setup setup = new Setup(new TableSwitch(tables, site.node().forwards()));
    setup.bufferBytes = tables.number("bufferBytes");
    tables.finish(setup);
    return setup;
  }

  @Override
  public List<String> unread(Site site) {
    return Files.exists(site.files().resolve("ports.csv"))
        ? List.of("the CSV files, which repeat tables.json")
        : List.of();
  }
}

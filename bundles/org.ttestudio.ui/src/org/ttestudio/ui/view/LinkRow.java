package org.ttestudio.ui.view;

import java.util.List;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.ui.tree.Row;

/** A link and its load. */
record LinkRow(ScheduledSpec scheduled, int link) implements Row {
  @Override
  public List<String> cells() {
    return List.of(
        scheduled.problem().linkName(link),
        Phrases.percent(scheduled.load(link)),
        String.valueOf(scheduled.takenSlots(link)));
  }

  @Override
  public String icon() {
    return "link";
  }
}

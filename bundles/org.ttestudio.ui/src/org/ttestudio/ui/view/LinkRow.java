package org.ttestudio.ui.view;

import java.util.List;
import java.util.Optional;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.Order;
import org.ttestudio.ui.tree.Row;

/** A link and its load. */
record LinkRow(ScheduledSpec scheduled, int link) implements Row {
  static final List<Column> COLUMNS =
      List.of(
          new Column("Link", 130, false),
          new Column("Load", 62, true),
          new Column("Slots", 60, true));

  /** The busiest first, unless there is an order. */
  static int[] sorted(ScheduledSpec scheduled, Optional<Order> order) {
    int[] links = scheduled.linksByLoad();
    return order
        .map(
            by ->
                COLUMNS.get(by.column()).figures()
                    ? by.sort(
                        links, link -> Optional.of(scheduled.takenSlots(link)), Integer::compare)
                    : by.sort(
                        links,
                        link -> Optional.of(scheduled.problem().linkName(link)),
                        Order::compareNames))
        .orElse(links);
  }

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

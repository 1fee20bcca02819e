package org.ttestudio.ui.view;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.Order;
import org.ttestudio.ui.tree.Row;

/** A link with its load, and what its port leaves to other traffic where that is known. */
record LinkRow(ScheduledSpec scheduled, int link) implements Row {
  static final List<Column> COLUMNS =
      List.of(
          new Column("Link", 160, false),
          new Column("Load", 54, true),
          new Column("Unscheduled", 106, true),
          new Column("Slots", 54, true),
          new Column("Open", 56, true),
          new Column("Closure", 76, true),
          new Column("Entries", 76, true));

  private static final int LOAD = 1;
  private static final int UNSCHEDULED = 2;
  private static final int SLOTS = 3;

  /** 0 if the column has nothing to say of this spec. */
  static int width(int column, ScheduledSpec scheduled) {
    boolean suits =
        column <= LOAD
            || (scheduled.speaksOfSlots() && (column != UNSCHEDULED || scheduled.hasUnscheduled()));
    return suits ? COLUMNS.get(column).width() : 0;
  }

  /** The busiest first, unless there is an order. */
  static int[] sorted(ScheduledSpec scheduled, Optional<Order> order) {
    int[] links = scheduled.linksByLoad();
    return order
        .map(
            by ->
                COLUMNS.get(by.column()).figures()
                    ? by.sort(
                        links,
                        link -> new LinkRow(scheduled, link).figure(by.column()),
                        Double::compare)
                    : by.sort(
                        links,
                        link -> Optional.of(scheduled.problem().linkName(link)),
                        Order::compareNames))
        .orElse(links);
  }

  private Optional<Double> figure(int column) {
    return column <= SLOTS
        ? Optional.of(
            List.of(
                    scheduled.load(link),
                    scheduled.unscheduledLoad(link),
                    (double) scheduled.takenSlots(link))
                .get(column - LOAD))
        : scheduled
            .room()
            .map(room -> room.ports().get(link))
            .map(
                port ->
                    List.of(
                            port.openShare(),
                            (double) port.longestClosure(),
                            (double) port.entries())
                        .get(column - SLOTS - 1));
  }

  @Override
  public List<String> cells() {
    return Stream.concat(
            Stream.of(
                scheduled.problem().linkName(link),
                Phrases.percent(scheduled.load(link)),
                Phrases.percent(scheduled.unscheduledLoad(link)),
                String.valueOf(scheduled.takenSlots(link))),
            scheduled
                .room()
                .map(room -> room.cells(link))
                .orElse(Collections.nCopies(Room.HEADINGS.size(), ""))
                .stream())
        .toList();
  }

  @Override
  public String icon() {
    return "link";
  }
}

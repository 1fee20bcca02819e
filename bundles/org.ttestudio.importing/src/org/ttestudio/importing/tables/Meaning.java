package org.ttestudio.importing.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Measure;

/** What a column can hold. */
enum Meaning {
  NAME(Measure.NONE, TableKind.LINKS, TableKind.FLOWS, TableKind.NODES),
  ID(Measure.NONE, TableKind.LINKS, TableKind.FLOWS, TableKind.NODES),
  SOURCE(Measure.NONE, TableKind.LINKS, TableKind.FLOWS),
  DESTINATION(Measure.NONE, TableKind.LINKS, TableKind.FLOWS),
  PERIOD(Measure.TIME, TableKind.FLOWS),
  BAG(Measure.TIME, TableKind.FLOWS),
  FREQUENCY(Measure.FREQUENCY, TableKind.FLOWS),
  DEADLINE(Measure.TIME, TableKind.FLOWS),
  OFFSET(Measure.TIME, TableKind.FLOWS),
  JITTER(Measure.TIME, TableKind.FLOWS),
  RELEASE_JITTER(Measure.TIME, TableKind.FLOWS),
  SIZE(Measure.SIZE, TableKind.FLOWS),
  PAYLOAD(Measure.SIZE, TableKind.FLOWS),
  OVERHEAD(Measure.SIZE, TableKind.FLOWS),
  FRAMES(Measure.NONE, TableKind.FLOWS),
  WEIGHT(Measure.NONE, TableKind.FLOWS),
  CYCLIC(Measure.NONE, TableKind.FLOWS),
  ROUTE(Measure.NONE, TableKind.FLOWS),
  CLASS(Measure.NONE, TableKind.FLOWS),
  PRIORITY(Measure.NONE, TableKind.FLOWS),
  VLAN(Measure.NONE, TableKind.FLOWS),
  COPIES(Measure.NONE, TableKind.FLOWS),
  REDUNDANT(Measure.NONE, TableKind.FLOWS),
  LINK(Measure.NONE, TableKind.LINKS),
  RATE(Measure.RATE, TableKind.values()),
  LATENCY(Measure.TIME, TableKind.SETTINGS, TableKind.LINKS),
  PROCESSING(Measure.TIME, TableKind.SETTINGS, TableKind.LINKS, TableKind.NODES),
  PROPAGATION(Measure.TIME, TableKind.SETTINGS, TableKind.LINKS),
  DIRECTION(Measure.NONE, TableKind.LINKS),
  DIRECTED(Measure.NONE, TableKind.LINKS),
  DUPLEX(Measure.NONE, TableKind.LINKS),
  SHARED(Measure.NONE, TableKind.LINKS),
  CABLES(Measure.NONE, TableKind.LINKS),
  SOURCE_PORT(Measure.NONE, TableKind.LINKS),
  DESTINATION_PORT(Measure.NONE, TableKind.LINKS),
  SOURCE_KIND(Measure.NONE, TableKind.LINKS),
  DESTINATION_KIND(Measure.NONE, TableKind.LINKS),
  QUEUES(Measure.NONE, TableKind.LINKS, TableKind.NODES),
  KIND(Measure.NONE, TableKind.NODES),
  SWITCH(Measure.NONE, TableKind.NODES),
  NEIGHBOURS(Measure.NONE, TableKind.NODES),
  ENABLED(Measure.NONE, TableKind.LINKS, TableKind.FLOWS, TableKind.NODES),
  IGNORE(Measure.NONE, TableKind.values());

  /** Each of these tells how often a flow sends. */
  static final List<Meaning> REPETITIONS = List.of(PERIOD, BAG, FREQUENCY);

  final Measure measure;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<TableKind> tables;

  Meaning(Measure measure, TableKind... tables) {
    this.measure = measure;
    this.tables = Set.of(tables);
  }

  /** By its name in the manual, where the ends of a link are also from and to. */
  static Optional<Meaning> named(String text) {
    String label =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("[\\s_-]+", " ")
            .strip()
            .replaceFirst("^from\\b", "source")
            .replaceFirst("^to\\b", "destination");
    return Stream.of(values()).filter(meaning -> meaning.label().equals(label)).findFirst();
  }

  boolean suits(TableKind table) {
    return tables.contains(table);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

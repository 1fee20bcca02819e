package org.ttestudio.importing.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Measure;

/** Notes the columns that are not read, and stops where one of them may hold a missing setting. */
final class LeftOutColumns {
  /** A column may hold a setting if it has the setting's measure or one of these words. */
  private record Suspicion(TableKind table, String words, List<Meaning> settledBy) {
    Meaning meaning() {
      return settledBy.get(0);
    }
  }

  private static final String TIME_WORDS = "delay|latency|time";

  /** The first meaning of each is the one to suggest. */
  private static final List<Suspicion> SUSPICIONS =
      List.of(
          suspicion(
              TableKind.FLOWS,
              "period|cycl|interval|gap",
              Meaning.PERIOD,
              Meaning.BAG,
              Meaning.FREQUENCY),
          suspicion(TableKind.FLOWS, "freq|rate", Meaning.FREQUENCY, Meaning.PERIOD, Meaning.BAG),
          suspicion(
              TableKind.FLOWS,
              "size|len(gth|$)|byte|octet|payload|volume",
              Meaning.SIZE,
              Meaning.PAYLOAD,
              Meaning.RATE),
          suspicion(
              TableKind.FLOWS,
              "bandwidth|rate|throughput",
              Meaning.RATE,
              Meaning.SIZE,
              Meaning.PAYLOAD),
          suspicion(TableKind.FLOWS, "offset|phase|release|start", Meaning.OFFSET),
          suspicion(TableKind.FLOWS, "deadline|due|e2e|" + TIME_WORDS, Meaning.DEADLINE),
          suspicion(TableKind.FLOWS, "redundan|replica|copies", Meaning.COPIES, Meaning.REDUNDANT),
          suspicion(
              TableKind.FLOWS,
              "count|burst|frames|packets|pkts|quantity|qty|instances|^num(?!ber$)|(frame|packet|pkt)s?(num|no)",
              Meaning.FRAMES),
          suspicion(TableKind.LINKS, "rate|speed|band|bw|capacity|throughput|bps", Meaning.RATE),
          suspicion(TableKind.LINKS, "proc|switch|forward", Meaning.PROCESSING),
          suspicion(TableKind.LINKS, "prop(?!ert)", Meaning.PROPAGATION),
          suspicion(TableKind.LINKS, TIME_WORDS, Meaning.LATENCY),
          suspicion(TableKind.SETTINGS, "rate|speed|bandwidth", Meaning.RATE),
          suspicion(TableKind.SETTINGS, "delay|latency", Meaning.LATENCY),
          suspicion(TableKind.NODES, "proc|" + TIME_WORDS, Meaning.PROCESSING));

  /** A time of unknown meaning is far more likely another one than these. */
  private static final Set<Meaning> ONLY_BY_WORDS = Set.of(Meaning.OFFSET, Meaning.PROPAGATION);

  private static final Pattern HARMLESS =
      Pattern.compile(
          "|no|nr|tc|[xyz]|.*id|.*(index|number|port|vlan|cost|weight|metric|length|distance|year|revision|version|class|type|mtu).*");

  private static final String NAMED_RATE = "(?i:fast ?ethernet|gigabit.*)";

  private static final Pattern AMOUNT = Pattern.compile("\\d[\\d.,' ]*(?:[eE][+-]?\\d+)? ?(\\S*)");

  private LeftOutColumns() {}

  private static Suspicion suspicion(TableKind table, String words, Meaning... settledBy) {
    return new Suspicion(table, words, List.of(settledBy));
  }

  /** Whether the rows can be read, for having the columns that they need. */
  static boolean check(Sheet sheet, List<Sheet> all, Draft draft) {
    Set<Meaning> asked = EnumSet.noneOf(Meaning.class);
    for (Column column : sheet.all(Meaning.IGNORE)) {
      Optional<Meaning> missing =
          column.chosen()
              ? Optional.empty()
              : missingSetting(sheet, column)
                  .filter(meaning -> !isGivenElsewhere(sheet, meaning, all));
      if (missing.isPresent()) {
        asked.add(missing.get());
        draft.faults.add(sheet.grid.place(), doubt(sheet, column, missing.get()));
      } else if (sheet.values(column).findAny().isPresent()) {
        note(sheet, column, draft);
      }
    }
    boolean whole = true;
    for (List<Meaning> any : required(sheet)) {
      if (any.stream().noneMatch(sheet::has)) {
        whole = false;
        if (any.stream().noneMatch(asked::contains)) {
          draft.faults.add(sheet.grid.place(), lack(sheet, any.get(0)));
        }
      }
    }
    return whole;
  }

  private static boolean isGivenElsewhere(Sheet sheet, Meaning meaning, List<Sheet> all) {
    return sheet.is(TableKind.SETTINGS)
        && all.stream().anyMatch(other -> other.is(TableKind.LINKS) && other.has(meaning));
  }

  static void note(Sheet sheet, Column column, Draft draft) {
    draft.notes.add(
        sheet.is(TableKind.SETTINGS)
            ? "The setting " + column.title() + " is left out."
            : "The column "
                + (column.heading().isEmpty() ? "number " + (column.index() + 1) : column.title())
                + " of the "
                + sheet.kind.orElseThrow().label()
                + " is left out.");
  }

  private static List<List<Meaning>> required(Sheet sheet) {
    return switch (sheet.kind.orElseThrow()) {
      case SETTINGS -> List.of();
      case NODES -> List.of(List.of(Meaning.NAME, Meaning.ID));
      case LINKS ->
          List.of(
              List.of(Meaning.SOURCE, Meaning.LINK), List.of(Meaning.DESTINATION, Meaning.LINK));
      case FLOWS ->
          List.of(
              List.of(Meaning.SOURCE, Meaning.ROUTE),
              List.of(Meaning.DESTINATION, Meaning.ROUTE),
              Meaning.REPETITIONS);
    };
  }

  private static String lack(Sheet sheet, Meaning meaning) {
    List<Column> unread = sheet.all(Meaning.IGNORE);
    return "this table of "
        + sheet.kind.orElseThrow().label()
        + " has no column '"
        + meaning.label()
        + "'; add one"
        + (unread.isEmpty()
            ? ""
            : ", or name it with "
                + ColumnChoices.option("HEADING", meaning.label())
                + ", if it is one of "
                + Draft.some(unread.stream().map(Column::title).toList()));
  }

  private static String doubt(Sheet sheet, Column column, Meaning meaning) {
    boolean needsUnit =
        (meaning.measure == Measure.RATE || meaning.measure == Measure.FREQUENCY)
            && measure(sheet, column) == Measure.NONE;
    return (sheet.is(TableKind.SETTINGS)
            ? "the setting "
            : column.heading().isEmpty() ? "" : "the column ")
        + column.title()
        + " would be left out, while the "
        + (sheet.is(TableKind.SETTINGS) ? "links" : sheet.kind.orElseThrow().label())
        + " have no '"
        + meaning.label()
        + "'; say what it holds, as with "
        + column.option(meaning.label() + (needsUnit ? " (" + meaning.measure.example + ")" : ""))
        + " or "
        + column.option("ignore");
  }

  private static Optional<Meaning> missingSetting(Sheet sheet, Column column) {
    String words = Heading.of(column.heading()).words();
    // Another column has the same meaning, or this one only tells when a simulation ends.
    if (Headings.match(column.heading(), sheet.kind.orElseThrow())
            .filter(match -> sheet.has(match.meaning()))
            .isPresent()
        || words.matches("(stop|simulation)time")) {
      return Optional.empty();
    }
    List<String> cells =
        sheet.values(column).filter(cell -> !LinkTable.saysShared(column.heading(), cell)).toList();
    Measure measure = measure(sheet, column);
    boolean holdsAmounts =
        cells.stream().anyMatch(cell -> cell.matches("[\\[(<~=\\s]*\\.?\\d.*|" + NAMED_RATE));
    List<Suspicion> all =
        SUSPICIONS.stream()
            .filter(
                each ->
                    sheet.is(each.table()) && (holdsAmounts || each.meaning() == Meaning.COPIES))
            .toList();
    List<Suspicion> byWords =
        all.stream()
            .filter(each -> !cells.isEmpty() && Pattern.compile(each.words()).matcher(words).find())
            .toList();
    // A flow's times are told apart by their words, whereas the delays of a link add up.
    boolean explained =
        sheet.is(TableKind.FLOWS)
            && byWords.stream().anyMatch(each -> each.meaning().measure == measure);
    return Stream.concat(
            byWords.stream(),
            all.stream()
                .filter(each -> !explained && !ONLY_BY_WORDS.contains(each.meaning()))
                .filter(
                    each ->
                        measure == Measure.NONE
                            ? fitsValues(each, words, cells)
                            : fitsUnit(each, measure)))
        .filter(each -> isMissing(sheet, each))
        .map(Suspicion::meaning)
        .findFirst();
  }

  private static boolean fitsUnit(Suspicion suspicion, Measure given) {
    return suspicion.meaning().measure == given
        && (suspicion.table() != TableKind.SETTINGS || given == Measure.RATE);
  }

  /** For a heading that tells nothing, such as a symbol or a word of another language. */
  private static boolean fitsValues(Suspicion suspicion, String words, List<String> cells) {
    Meaning meaning = suspicion.meaning();
    if (meaning == Meaning.COPIES) {
      return cells.stream().anyMatch(cell -> cell.matches(FlowTable.BOTH_NETWORKS));
    }
    if (HARMLESS.matcher(words).matches() || !cells.stream().allMatch(Grid::isNumber)) {
      return false;
    }
    boolean opaque = words.matches("[a-z]{1,2}|.*[^\\p{ASCII}].*");
    return switch (suspicion.table()) {
      case FLOWS ->
          opaque
              ? meaning.measure != Measure.NONE
              : meaning == Meaning.SIZE
                  && cells.stream().allMatch(cell -> cell.matches("[2-9]\\d|[1-9]\\d{2,3}"));
      case LINKS ->
          meaning == Meaning.RATE
              && (opaque || cells.stream().allMatch(cell -> cell.matches("(1|25)0+")));
      case NODES, SETTINGS -> false;
    };
  }

  private static boolean isMissing(Sheet sheet, Suspicion suspicion) {
    // The two parts of a link's latency leave no room for a third.
    if (suspicion.settledBy().contains(Meaning.LATENCY)
        && sheet.has(Meaning.PROCESSING)
        && sheet.has(Meaning.PROPAGATION)) {
      return false;
    }
    return suspicion.settledBy().stream().noneMatch(sheet::has);
  }

  /** By the unit of the heading, or else of the cells. */
  private static Measure measure(Sheet sheet, Column column) {
    if (sheet.values(column).anyMatch(cell -> cell.matches(NAMED_RATE))) {
      return Measure.RATE;
    }
    return Stream.concat(
            Stream.of(column.unit()),
            sheet
                .values(column)
                .map(AMOUNT::matcher)
                .filter(Matcher::matches)
                .map(amount -> amount.group(1)))
        .map(unit -> unit.matches("(?i:.*base-?[a-z].*)|[MG]") ? Measure.RATE : Measure.of(unit))
        .filter(measure -> measure != Measure.NONE)
        .findFirst()
        .orElse(Measure.NONE);
  }
}

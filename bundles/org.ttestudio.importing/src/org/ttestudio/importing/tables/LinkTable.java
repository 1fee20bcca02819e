package org.ttestudio.importing.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads a table of links. */
final class LinkTable {
  private static final Pattern PAIR =
      Pattern.compile(
          "[(\\[]?\\s*'?([^,;()']+?)'?\\s*(?:[,;]|<?-+>|--)\\s*'?([^,;()']+?)'?\\s*[)\\]]?");
  private static final Pattern DASHED_PAIR = Pattern.compile("([^-]+?)\\s*-\\s*([^-]+)");

  /** Such as sw0.p1 and sw0:1. */
  private static final Pattern NODE_AND_PORT =
      Pattern.compile(
          "(?i)([^:]+?)(?::|\\.(?=[a-z]))((?:p|port|eth|ethg|swp|en\\w*|gi|ge|x)?[\\d/]+)");

  /** Such as "A;ES" and "D (switch)". */
  private static final Pattern NODE_AND_KIND =
      Pattern.compile("(?i)([^;:(]+?) ?[;:(] ?(ES|SW|switch|end ?system)\\)?");

  private static final Pattern SHARED_MEDIUM =
      Pattern.compile(
          "(?i).*(half[ _-]?duplex|multi[ _-]?drop|10 ?BASE-?(T1S|2\\b|5\\b)|\\bPLCA\\b).*|half|hdx|bus|hub|shared");
  private static final String BOTH_WAYS =
      "both|full([ _-]?duplex)?|duplex|fdx?|bi(dir(ectional)?)?|two[ -]way|--|<->";
  private static final String ONE_WAY = "one([ -]?way)?|simplex|uni(dir(ectional)?)?|->";

  private static final List<Meaning> DELAYS =
      List.of(Meaning.LATENCY, Meaning.PROCESSING, Meaning.PROPAGATION);

  private record End(String node, String port) {}

  private final Sheet sheet;
  private final Amounts amounts;
  private final NodeTable nodes;
  private final Draft draft;

  /** Tells whether a flow names a node so, which then is no node with a port. */
  private final Predicate<String> talks;

  private final Map<End, String> neighbourAtPort = new HashMap<>();
  private final Map<Draft.Ends, Grid.Row> cables = new LinkedHashMap<>();

  LinkTable(Sheet sheet, Amounts amounts, NodeTable nodes, Predicate<String> talks, Draft draft) {
    this.sheet = sheet;
    this.amounts = amounts;
    this.nodes = nodes;
    this.talks = talks;
    this.draft = draft;
  }

  /** In TSNKit's table, each row is one direction. */
  static boolean isTsnKits(Sheet sheet) {
    return sheet.has(Meaning.LINK)
        && !sheet.has(Meaning.SOURCE)
        && sheet.all(Meaning.PROCESSING).stream()
            .anyMatch(column -> column.heading().matches("(?i)t.?proc|processing"));
  }

  void read() {
    Set<Integer> queues = draft.queuesOfPorts;
    for (Grid.Row row : sheet.rows) {
      draft.faults.attempt(() -> readLink(row));
      amounts.whole(row, Meaning.QUEUES).ifPresent(queues::add);
    }
    checkCablesListedTwice();
    int fewest = queues.stream().findFirst().orElse(Language.MOST_QUEUES);
    if (fewest < Language.MOST_QUEUES) {
      draft.settings = "devices queues " + fewest + "\n";
    }
    if (queues.size() > 1) {
      draft.notes.add("Ports differ in their queues; all are given the fewest.");
    }
    if (DELAYS.stream().filter(sheet::has).count() > 1) {
      draft.notes.add("A link's latency is the sum of its delays.");
    }
  }

  private void readLink(Grid.Row row) throws FileProblem {
    sheet.refuseStrayCells(row);
    Optional<BigDecimal> rate = amounts.read(row, Meaning.RATE);
    BigDecimal latency = amounts.sum(row, DELAYS);
    Draft.Ends cells = ends(row);
    End near = end(row, cells.from(), Meaning.SOURCE_PORT);
    End far = end(row, cells.to(), Meaning.DESTINATION_PORT);
    draft.faults.attempt(
        () -> nodes.readKind(near.node(), sheet.text(row, Meaning.SOURCE_KIND), sheet.place(row)));
    draft.faults.attempt(
        () ->
            nodes.readKind(
                far.node(), sheet.text(row, Meaning.DESTINATION_KIND), sheet.place(row)));
    if (rate.filter(given -> given.signum() == 0).isPresent()) {
      draft.faults.add(
          sheet.problem(row, Meaning.RATE, "a rate is above 0; mend it, or remove the row"));
    }
    if (DELAYS.stream().anyMatch(part -> sheet.has(part) && Sheet.isBlank(sheet.text(row, part)))) {
      draft.noteOn("A delay that is not given counts as 0", near.node() + " -- " + far.node());
    }
    if (amounts.whole(row, Meaning.CABLES).orElse(1) > 1) {
      draft.refuseParallel(sheet.place(row), near.node(), far.node());
    }
    boolean shared = isShared(row) || isList(near.node()) || isList(far.node());
    if (shared) {
      draft.refuseSharedMedium(sheet.place(row));
    }
    if (!shared && repeatsCable(near, far)) {
      draft.noteOn(
          "Rows that join the same two nodes, at the same port of one of them, are one cable; the first is used",
          near.node() + " -- " + far.node());
      return;
    }
    Draft.Wire wire = new Draft.Wire(near.node(), far.node(), rate, latency, ports(row, near, far));
    // A refused link is still added, so that its flows get no faults of their own.
    if (shared || draft.faults.read(() -> isBothWays(row)).orElse(true)) {
      draft.addCable(sheet.place(row), wire);
      cables.put(wire.ends(), row);
    } else {
      draft.addWire(sheet.place(row), wire);
    }
  }

  /** A port takes one plug, so such a row cannot be a second cable. */
  private boolean repeatsCable(End near, End far) {
    return draft.placeOfWire.containsKey(new Draft.Ends(near.node(), far.node()))
        && (far.node().equals(neighbourAtPort.get(near))
            || near.node().equals(neighbourAtPort.get(far)));
  }

  private Draft.Ends ends(Grid.Row row) throws FileProblem {
    if (sheet.has(Meaning.SOURCE) && sheet.has(Meaning.DESTINATION)) {
      return new Draft.Ends(
          sheet.required(row, Meaning.SOURCE), sheet.required(row, Meaning.DESTINATION));
    }
    String cell = sheet.required(row, Meaning.LINK);
    for (Pattern form : List.of(PAIR, DASHED_PAIR)) {
      Matcher ends = form.matcher(cell);
      if (cell.length() < 1000 && ends.matches()) {
        return new Draft.Ends(ends.group(1), ends.group(2));
      }
    }
    throw sheet.problem(row, Meaning.LINK, "this is no pair of nodes; write it like \"(0, 1)\"");
  }

  private End end(Grid.Row row, String cell, Meaning portColumn) throws FileProblem {
    if (nodes.isAmbiguous(cell)) {
      throw new FileProblem(
          sheet.place(row),
          "'"
              + cell
              + "' is one node's name and another's id; leave out one of these columns of the nodes");
    }
    Matcher typed = NODE_AND_KIND.matcher(cell);
    if (typed.matches() && !nodes.lists(cell) && !talks.test(cell)) {
      End end = end(row, typed.group(1), portColumn);
      nodes.readKind(end.node(), typed.group(2), sheet.place(row));
      return end;
    }
    String name = nodes.nameOf(cell);
    String port = sheet.text(row, portColumn);
    Matcher parts = NODE_AND_PORT.matcher(cell);
    return !sheet.has(portColumn) && !nodes.lists(name) && !talks.test(cell) && parts.matches()
        ? new End(nodes.nameOf(parts.group(1)), parts.group(2))
        : new End(name, Sheet.isBlank(port) ? "" : port);
  }

  private boolean isList(String cell) {
    return cell.matches(".*[,;|].*") && !nodes.lists(cell) && !talks.test(cell);
  }

  private Optional<Draft.Ports> ports(Grid.Row row, End near, End far) {
    if (near.port().isEmpty() && far.port().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Draft.Ports(claim(row, near, far.node()), claim(row, far, near.node())));
  }

  /** The port's name. Where only the other end has one, it gets the first that is free. */
  private String claim(Grid.Row row, End end, String neighbour) {
    End port = end;
    for (int number = 0; end.port().isEmpty(); number++) {
      port = new End(end.node(), "eth" + number);
      if (neighbourAtPort.getOrDefault(port, neighbour).equals(neighbour)) {
        break;
      }
    }
    String other = neighbourAtPort.putIfAbsent(port, neighbour);
    if (other != null && !other.equals(neighbour)) {
      draft.faults.add(
          sheet.place(row),
          "the port '"
              + port.port()
              + "' of '"
              + end.node()
              + "' also leads to '"
              + other
              + "', and multidrop links are not supported; give each cable its own port, or leave the ports out"
              + Stream.of(Meaning.SOURCE_PORT, Meaning.DESTINATION_PORT)
                  .flatMap(meaning -> sheet.all(meaning).stream())
                  .map(column -> " " + column.option("ignore"))
                  .reduce(String::concat)
                  .map(" with"::concat)
                  .orElse(""));
    }
    return port.port();
  }

  /** A column such as Medium or Comment may say so too, unless the user leaves it out. */
  private boolean isShared(Grid.Row row) {
    Set<Meaning> telling = Set.of(Meaning.IGNORE, Meaning.RATE, Meaning.DUPLEX, Meaning.DIRECTION);
    return draft.faults.read(() -> sheet.isYes(row, Meaning.SHARED).orElse(false)).orElse(false)
        || sheet.columns.stream()
            .filter(column -> telling.contains(column.meaning()))
            .filter(column -> !column.chosen() || column.meaning() != Meaning.IGNORE)
            .anyMatch(column -> saysShared(column.heading(), row.cell(column.index())));
  }

  static boolean saysShared(String heading, String cell) {
    return SHARED_MEDIUM.matcher(cell).matches()
        || (heading.matches("(?i).*(mode|duplex).*")
            && cell.matches("(?i)(.*[^a-z])?(half|hdx?)([^a-z].*)?"));
  }

  private boolean isBothWays(Grid.Row row) throws FileProblem {
    boolean both = !isTsnKits(sheet) && !sheet.isYes(row, Meaning.DIRECTED).orElse(false);
    for (Meaning column : List.of(Meaning.DIRECTION, Meaning.DUPLEX)) {
      String cell = sheet.text(row, column).toLowerCase(Locale.ROOT);
      if (cell.matches(ONE_WAY) || (column == Meaning.DIRECTION && cell.matches(Sheet.NO))) {
        both = false;
      } else if (cell.matches(Sheet.NO)) {
        throw sheet.problem(
            row,
            column,
            "'"
                + cell
                + "' could mean half duplex, which is not supported, or one direction; for that, write one-way");
      } else if (!cell.matches(BOTH_WAYS) && !cell.matches(Sheet.YES) && !Sheet.isBlank(cell)) {
        throw sheet.problem(row, column, "'" + cell + "' is no direction; write both or one-way");
      }
    }
    return both;
  }

  /** Where cables have names and are otherwise listed once, a row back is a second cable. */
  private void checkCablesListedTwice() {
    List<Draft.Ends> twice =
        cables.keySet().stream().filter(ends -> cables.containsKey(ends.reversed())).toList();
    if (twice.size() == cables.size()) {
      return;
    }
    for (Draft.Ends ends : twice) {
      Grid.Row row = Objects.requireNonNull(cables.get(ends));
      Grid.Row back = Objects.requireNonNull(cables.get(ends.reversed()));
      if (back.number() > row.number()) {
        continue;
      }
      if (!sheet.has(Meaning.SOURCE_PORT)
          && Stream.of(Meaning.NAME, Meaning.ID, Meaning.LINK)
              .anyMatch(
                  name ->
                      sheet.has(Meaning.SOURCE)
                          && !sheet.text(row, name).equals(sheet.text(back, name)))) {
        draft.refuseParallel(sheet.place(row), ends.from(), ends.to());
      } else {
        draft.noteOn(
            "A row for the way back counts as the same cable", ends.from() + " -- " + ends.to());
      }
    }
  }
}

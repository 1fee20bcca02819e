package org.ttestudio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.StatementHelp;
import org.ttestudio.dsl.meaning.Terms;

/** Words the error of a word that neither continues a statement nor starts one. */
final class StrayAdvice {
  private final Fault fault;
  private final Word found;
  private final String host;

  /** Whether the layout makes the word a part of the statement before it. */
  private final boolean continues;

  private StrayAdvice(Fault fault) {
    this.fault = fault;
    found = fault.found();
    host = fault.host().isNothing() ? Keywords.HEAD : fault.host().text();
    continues = !found.startsLine() || found.column() > fault.host().column();
  }

  static Diagnostic explain(Fault fault) {
    StrayAdvice advice = new StrayAdvice(fault);
    if (!fault.found().isName()) {
      return advice.numberFirst().orElseGet(advice::sign);
    }
    return advice
        .cutOff()
        .or(advice::vlanRange)
        .or(advice::otherWord)
        .or(advice::baseTime)
        .or(advice::ofAnotherStatement)
        .or(advice::needlessUnit)
        .or(advice::misspelt)
        .or(advice::missingComma)
        .orElseGet(
            () -> advice.found.error("unexpected " + advice.found.quoted() + advice.choices()));
  }

  /** One says "2 copies", but the language has the word first. */
  private Optional<Diagnostic> numberFirst() {
    Word next = fault.next();
    if (!(found.isNumber()
        && next.is("copies")
        && !fault.near(2).isNumber()
        && fault.statement().equals("flow"))) {
      return Optional.empty();
    }
    String meant = "copies " + found.text();

    return Optional.of(
        found.error(
            "the number comes after the word; write " + Spelling.quote(meant),
            Fix.replace(found.span().through(next.span()), meant)));
  }

  /** In {@code flow ... vlans 5} the mistake is not the missing end of the range. */
  static Optional<Diagnostic> brokenSetting(Fault fault) {
    Word first = fault.words().get(fault.reading().start());
    StrayAdvice advice = new StrayAdvice(fault);
    return !fault.isStray() && advice.isInTrailingSetting()
        ? Optional.of(
            first.error(
                first.quoted()
                    + " is no attribute of "
                    + noun(advice.host)
                    + ", but a statement that "
                    + StatementHelp.of(first.text()).effect()
                    + "; remove it, or give it a line of its own"
                    + fault.example()))
        : Optional.empty();
  }

  private boolean isInTrailingSetting() {
    return !host.equals(fault.statement())
        && !host.equals(Keywords.HEAD)
        && !Keywords.SETTINGS.contains(host);
  }

  private Diagnostic sign() {
    Word previous = fault.previous();
    if (fault.reading().lastRole() == Role.UNIT
        && found.is("/")
        && previous.touches(found)
        && fault.next().isName()) {
      return previous.error(
          Spelling.quote(previous.text() + "/" + fault.next().text())
              + " is no unit here; only a rate has one with '/', as in: rate 100 Mbit/s");
    }
    if (fault.reading().lastRole() == Role.NAME
        && fault.reading().expects(",")
        && !found.isValue()
        && !fault.next().startsLine()
        && fault.next().isName()
        && !fault.next().isKeyword()) {
      return found.error("expected ',' between names, but found " + found.quoted());
    }
    return found.startsLine() && !continues
        ? found.error("unexpected " + found.quoted() + choices())
        : found.error(
            "unexpected "
                + found.quoted()
                + " after "
                + previous.quoted()
                + "; remove it"
                + fault.example());
  }

  /** An attribute that is right, but comes after a setting that has ended its statement. */
  private Optional<Diagnostic> cutOff() {
    String setting = Spelling.quote(fault.statement());
    return isInTrailingSetting() && Keywords.attributesOf(host).contains(found.text())
        ? Optional.of(
            found.error(
                found.quoted()
                    + " comes too late: "
                    + setting
                    + " is no attribute of "
                    + noun(host)
                    + ", but a new statement that "
                    + StatementHelp.of(fault.statement()).effect()
                    + "; remove "
                    + setting
                    + ", or move it to a line of its own"))
        : Optional.empty();
  }

  /** A range after {@code vlan}, which was read as a flow's one id if a flow comes before it. */
  private Optional<Diagnostic> vlanRange() {
    boolean read = found.is("to") && fault.near(-2).is("vlan") && fault.previous().isNumber();
    if (!read && !(found.is("vlan") && fault.near(2).is("to"))) {
      return Optional.empty();
    }
    Word vlan = read ? fault.near(-2) : found;
    String message =
        "'vlan' gives one flow one id; for the range of the whole network, write 'vlans'";
    return Optional.of(
        vlan.startsLine()
            ? vlan.error(message, Fix.replace(vlan.span(), "vlans"))
            : vlan.error(message + " on a line of its own"));
  }

  /**
   * Other tools' words for ours, and ours where the words after them show that another is meant.
   */
  private Optional<Diagnostic> otherWord() {
    String word = found.text().toLowerCase(Locale.ROOT);
    boolean textFollows = fault.next().token().equals(Word.STRING);
    String meant =
        switch (word) {
          case "port" ->
              fault.statement().equals("link") && !fault.near(2).isNumber() ? "ports" : "";
          case "ports" ->
              fault.statement().equals("device") && textFollows && fault.near(2).isNumber()
                  ? "port"
                  : "";
          case FlowClasses.SCHEDULED,
              FlowClasses.RATE_CONSTRAINED,
              FlowClasses.SHAPED,
              FlowClasses.BEST_EFFORT ->
              continues
                      && fault.statement().equals("flow")
                      && fault.reading().lastRole() != Role.NAME
                  ? "class " + word
                  : "";
          case "bridge" -> !continues && fault.next().isName() ? "switch" : "";
          default -> Terms.meantBy(word, fault.statement(), fault.next().isNumber()).orElse("");
        };
    return meant.isEmpty()
        ? Optional.empty()
        : Optional.of(
            found.error(
                "the word for this is "
                    + Spelling.quote(meant)
                    + "; write it instead of "
                    + found.quoted(),
                Fix.replace(found.span(), meant)));
  }

  private Optional<Diagnostic> baseTime() {
    return found.is("basetime") && !fault.next().is(",")
        ? Optional.of(
            found.error(
                "'basetime' belongs to a 'devices' statement; write it on a new line: devices basetime ..."))
        : Optional.empty();
  }

  private Optional<Diagnostic> ofAnotherStatement() {
    List<String> owners =
        Keywords.STATEMENTS.stream()
            .filter(statement -> Keywords.inside(statement).contains(found.text()))
            .toList();
    if (owners.isEmpty() || fault.next().is(",")) {
      return Optional.empty();
    }
    if (owners.contains(fault.statement())) {
      return Optional.of(found.error(found.quoted() + " is out of place" + fault.example()));
    }
    String start =
        found.quoted()
            + " belongs to "
            + String.join(
                " or ",
                owners.stream()
                    .filter(owner -> owners.size() == 1 || !Keywords.SETTINGS.contains(owner))
                    .map(StrayAdvice::noun)
                    .toList())
            + ", not to "
            + noun(host);
    if (owners.contains("device")
        && fault.reading().lastRole() == Role.NAME
        && (host.equals("switch") || host.equals("endsystem"))) {
      String device = "device " + fault.previous().text() + " " + found.text();
      return Optional.of(found.error(start + "; write it on a new line: " + device + " ..."));
    }
    return Optional.of(found.error(start + "; move it there, or remove it"));
  }

  private Optional<Diagnostic> needlessUnit() {
    return found.isUnit() && fault.previous().isNumber()
        ? Optional.of(
            found.error(
                "this number has no unit; remove " + found.quoted(),
                new Fix("Remove " + found.text(), found.span(), "")))
        : Optional.empty();
  }

  private Optional<Diagnostic> misspelt() {
    List<String> keywords = new ArrayList<>(Keywords.attributesOf(fault.statement()));
    // To propose a setting as an attribute would lead to a worse mistake.
    boolean takesSettings =
        !continues || host.equals(Keywords.HEAD) || Keywords.SETTINGS.contains(host);
    boolean nameFollows = fault.next().isName() && !fault.next().startsLine();
    keywords.addAll(
        continues ? keywords.size() : 0,
        Keywords.STATEMENTS.stream()
            .filter(
                word ->
                    Keywords.SETTINGS.contains(word)
                        ? takesSettings
                        : found.startsLine() || nameFollows)
            .toList());
    return Spelling.nearest(found.text(), keywords)
        .map(
            keyword ->
                found.error(
                    "unknown word "
                        + found.quoted()
                        + "; did you mean "
                        + Spelling.quote(keyword)
                        + "?",
                    Fix.replace(found.span(), keyword)));
  }

  private Optional<Diagnostic> missingComma() {
    Word next = fault.next();
    boolean onlyAList = Keywords.inside(fault.statement()).equals(List.of(","));
    boolean inList =
        found.startsLine()
            ? continues && onlyAList
            : fault.reading().lastRole() == Role.NAME && fault.reading().expects(",");
    return inList && (next.startsLine() || next.isKeyword() || (onlyAList && next.isName()))
        ? Optional.of(
            found.error(
                "expected ',' between " + fault.previous().quoted() + " and " + found.quoted()))
        : Optional.empty();
  }

  private String choices() {
    List<String> attributes = Keywords.attributesOf(host);
    return attributes.isEmpty() || !continues
        ? "; a statement starts with one of: " + String.join(", ", Keywords.STATEMENTS)
        : "; " + noun(host) + " may go on with: " + String.join(", ", attributes);
  }

  private static String noun(String statement) {
    return StatementHelp.of(statement).noun();
  }
}

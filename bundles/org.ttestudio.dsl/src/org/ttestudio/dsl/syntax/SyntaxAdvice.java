package org.ttestudio.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.grammar.Place;
import org.ttestudio.dsl.grammar.Place.Role;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.StatementHelp;

/** Words a syntax error. It tries the likely causes, from the most specific to the most general. */
final class SyntaxAdvice {
  private static final String CLASSES = "tt, rc, cbs or be";

  private final Words words;

  SyntaxAdvice(Words words) {
    this.words = words;
  }

  Diagnostic noHead() {
    Word first = words.get(0);
    String sample = StatementHelp.of(Keywords.HEAD).sample();
    return badWord(first)
        .orElseGet(() -> first.error("a spec starts with its name, as in: " + sample));
  }

  Diagnostic explain(Fault fault) {
    return SharedMedia.explain(fault)
        .or(() -> date(fault))
        .or(() -> spelledOutClass(fault))
        .or(() -> halfAUnit(fault))
        .or(() -> badNumber(fault))
        .or(() -> badFraction(fault))
        .or(() -> badWord(fault.found()))
        .or(() -> swallowedKeyword(fault))
        .or(() -> StrayAdvice.brokenSetting(fault))
        .orElseGet(() -> fault.isStray() ? StrayAdvice.explain(fault) : missing(fault));
  }

  /** What is wrong wherever it stands. */
  private static Optional<Diagnostic> badWord(Word word) {
    if (word.is("#")) {
      return Optional.of(word.error("a comment starts with //, not with '#'"));
    }
    if (!word.token().equals(Word.UNREADABLE)) {
      return Optional.empty();
    }
    if (word.isNumber()) {
      return Optional.of(
          word.error(
              word.text().endsWith(".")
                  ? "this number ends with a point; write it like 15 or 1.5"
                  : ValueConverters.TOO_LONG));
    }
    return Optional.of(
        word.text().startsWith("/*")
            ? Diagnostic.error(
                new Span(word.offset(), 2), "this comment is never closed; end it with */")
            : Diagnostic.error(
                new Span(word.offset(), 1),
                "this text is never closed; end it with \" on the same line"));
  }

  private static Optional<Diagnostic> date(Fault fault) {
    return fault.found().is("-") && fault.near(-2).is("basetime") && fault.previous().isNumber()
        ? Optional.of(
            fault
                .previous()
                .error(
                    "a base time is no date; give the time since the clock's epoch, as in: basetime 1800000000 s"))
        : Optional.empty();
  }

  private static Optional<Diagnostic> spelledOutClass(Fault fault) {
    return fault.found().is("-")
            && fault.near(-2).is("class")
            && fault.previous().isName()
            && fault.reading().lastRole() == Role.VALUE
        ? Optional.of(fault.previous().error("a class is one word; write " + CLASSES))
        : Optional.empty();
  }

  private static Optional<Diagnostic> halfAUnit(Fault fault) {
    return fault.previous().is("/") && fault.reading().lastRole() == Role.UNIT
        ? Optional.of(fault.previous().error("this unit ends with '/'; write it like Mbit/s"))
        : Optional.empty();
  }

  private static Optional<Diagnostic> badNumber(Fault fault) {
    Word found = fault.found();
    Reading reading = fault.reading();
    boolean dash = found.is("-") || found.is("\u2013") || found.is("--");
    boolean dots = found.isNumber() && found.text().endsWith(".") && fault.next().is(".");
    boolean afterNumber = fault.previous().isNumber() || reading.lastRole() == Role.UNIT;
    if ((dots && Keywords.inside(fault.statement()).contains("to"))
        || (dash && afterNumber && fault.next().isNumber() && reading.expects("to"))) {
      return Optional.of(found.error("a range is written with 'to', as in: 2 to 5"));
    }
    if (found.is(",") && fault.previous().isNumber() && fault.next().isNumber()) {
      return Optional.of(
          found.error(
              "a number has no comma; write decimals with a point, as in 1.5, and thousands as in 1500"));
    }
    return found.is("-") && fault.next().isNumber() && reading.expects(Word.NUMBER)
        ? Optional.of(found.error("a number cannot be negative; remove the '-'"))
        : Optional.empty();
  }

  private static Optional<Diagnostic> badFraction(Fault fault) {
    Word found = fault.found();
    if (!found.is("/") || !fault.next().isNumber()) {
      return Optional.empty();
    }
    if (fault.near(-2).is("/")
        || (fault.near(-3).is("period") && fault.reading().lastRole() == Role.UNIT)) {
      return Optional.of(
          found.error("a fraction is two numbers and then the unit, as in: period 1/3 ms"));
    }
    return fault.previous().isNumber()
        ? Optional.of(
            found.error(
                "only a flow's period can be a fraction; write this number with a point, as in 0.25"))
        : Optional.empty();
  }

  /** No word is reserved, so a keyword is read as a name where the name was left out. */
  private static Optional<Diagnostic> swallowedKeyword(Fault fault) {
    Word name = fault.previous();
    if (fault.reading().lastRole() != Role.NAME) {
      return Optional.empty();
    }
    boolean fitsAfterIt =
        Keywords.BEFORE_A_NAME.contains(name.text())
            ? fault.found().isName()
            : fault.found().isValue();
    boolean inner = Keywords.inside(fault.statement()).contains(name.text());
    Reading other = Reading.of(fault.words(), fault.reading().stop() - 1);
    boolean statement =
        other.stop() > fault.reading().stop()
            && (name.startsLine() || other.isSound(fault.words()));
    Word before = fault.near(-2);
    return statement || (inner && fitsAfterIt)
        ? Optional.of(before.error("a name is missing after " + before.quoted() + fault.example()))
        : Optional.empty();
  }

  private static Diagnostic missing(Fault fault) {
    Word found = fault.found();
    List<String> wanted =
        fault.reading().expected().stream()
            .filter(place -> place.role() != Role.UNIT)
            .map(SyntaxAdvice::describe)
            .distinct()
            .toList();
    String start =
        "expected " + String.join(" or ", wanted) + " after " + fault.previous().quoted();
    if (found.isNothing() || (found.startsLine() && found.isStatement())) {
      return fault.previous().error(start + fault.example());
    }
    start += ", but found " + found.quoted();
    if (fault.reading().expects(Role.NAME) && found.isValue()) {
      return found.error(
          start
              + (found.isNumber()
                  ? "; a name starts with a letter or '_'"
                  : "; a name has no quotes, and holds only letters, digits and '_'"));
    }
    List<String> keywords =
        fault.reading().expected().stream()
            .filter(Place::isKeyword)
            .flatMap(place -> place.tokens().stream())
            .filter(keyword -> found.isName() && keyword.length() > 2)
            .toList();
    return found.error(
        start + fault.example(),
        Spelling.nearest(found.text(), keywords).stream()
            .map(keyword -> Fix.replace(found.span(), keyword))
            .toArray(Fix[]::new));
  }

  private static String describe(Place place) {
    if (place.role() == Role.NAME) {
      return "a name";
    }
    String token = place.tokens().iterator().next();
    return switch (token) {
      case Word.NUMBER -> "a number";
      case Word.STRING -> "a text in double quotes";
      // Any other free word is a name or a unit.
      case "ID" -> CLASSES;
      default -> Spelling.quote(token);
    };
  }
}

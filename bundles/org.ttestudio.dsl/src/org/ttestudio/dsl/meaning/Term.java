package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;

/** One row of {@link Terms}: what holds for an attribute or a number wherever it stands. */
public final class Term {
  /** Why a flow with copies cannot have an attribute, and the label of the fix that removes it. */
  public record Conflict(String message, String fix) {}

  private record Bound(BigDecimal value, String fault) {}

  final EClass type;
  private final String keyword;
  private Dimension dimension = Dimension.COUNT;
  private String subject;
  private Optional<String> sample = Optional.empty();
  private Optional<String> zeroFault = Optional.of("must be above zero");
  private Optional<Bound> lowest = Optional.empty();
  private Optional<Bound> highest = Optional.empty();
  private boolean takesSlots = true;
  private boolean mayRepeat;
  private Optional<String> onlyStatement = Optional.empty();
  private Optional<Conflict> conflict = Optional.empty();
  private List<String> synonyms = List.of();
  private List<String> synonymsBeforeNumber = List.of();

  Term(String keyword, EClass type) {
    this.keyword = keyword;
    this.type = type;
    subject = "the " + keyword;
  }

  /** Empty for a number that has no word of its own. */
  public String keyword() {
    return keyword;
  }

  /** Of one without a number, a count, since that takes no unit either. */
  public Dimension dimension() {
    return dimension;
  }

  /** How a message about its number starts. */
  public String subject() {
    return subject;
  }

  /** Empty where its statement's sample suggests its form. */
  Optional<String> sample() {
    return sample;
  }

  /** Empty if the number may be zero. */
  public Optional<String> zeroFault() {
    return zeroFault;
  }

  /** What is wrong with a value, in the dimension's base unit. Zero has a rule of its own. */
  public Optional<String> rangeFault(BigDecimal value) {
    return lowest
        .filter(bound -> value.signum() > 0 && value.compareTo(bound.value()) < 0)
        .or(() -> highest.filter(bound -> value.compareTo(bound.value()) > 0))
        .map(Bound::fault);
  }

  /** False for a time that does not depend on the slot. */
  public boolean takesSlots() {
    return takesSlots;
  }

  /** Those of the units that it can have. */
  public List<String> usable(List<String> units) {
    return units.stream().filter(unit -> takesSlots || !Dimension.isSlots(unit)).toList();
  }

  public boolean mayRepeat() {
    return mayRepeat;
  }

  /** Takes the keyword of a statement in which the grammar allows it. */
  public boolean suits(String statement) {
    return onlyStatement.orElse(statement).equals(statement);
  }

  public Optional<Conflict> conflictWithCopies() {
    return conflict;
  }

  boolean isMeantBy(String word, boolean numberFollows) {
    return synonyms.contains(word) || (numberFollows && synonymsBeforeNumber.contains(word));
  }

  Term measuring(Dimension measured) {
    dimension = measured;
    return this;
  }

  Term called(String words) {
    subject = words;
    return this;
  }

  Term shownAs(String text) {
    sample = Optional.of(text);
    return this;
  }

  Term orZero() {
    zeroFault = Optional.empty();
    return this;
  }

  Term notZero(String fault) {
    zeroFault = Optional.of(fault);
    return this;
  }

  Term atLeast(long value, String fault) {
    lowest = Optional.of(new Bound(BigDecimal.valueOf(value), fault));
    return this;
  }

  Term atMost(long value, String fault) {
    highest = Optional.of(new Bound(BigDecimal.valueOf(value), fault));
    return this;
  }

  Term limitedTo(long value, String inWords) {
    return atMost(value, tooLarge(inWords));
  }

  /** The fault of a value above a limit. */
  public static String tooLarge(String limit) {
    return "is too large; the limit is " + limit;
  }

  /** For a number that names something, so that any wrong one is told the whole range. */
  Term numbered(int first, int last, String whyNoLower) {
    String range = "must be from " + first + " to " + last;
    return notZero(range + whyNoLower).atLeast(first, range + whyNoLower).atMost(last, range);
  }

  Term notInSlots() {
    takesSlots = false;
    return this;
  }

  Term repeatable() {
    mayRepeat = true;
    return this;
  }

  Term onlyIn(String statement) {
    onlyStatement = Optional.of(statement);
    return this;
  }

  Term notWithCopies(String what, String why, String fix) {
    String message =
        "a flow with copies cannot have "
            + what
            + ", since "
            + why
            + "; remove '"
            + keyword
            + "' or 'copies'";
    conflict = Optional.of(new Conflict(message, fix));
    return this;
  }

  /** Takes other tools' words for it, in lower case. */
  Term knownAs(String... words) {
    synonyms = List.of(words);
    return this;
  }

  /** The same for words that mean it only if a number follows. */
  Term knownBeforeNumberAs(String... words) {
    synonymsBeforeNumber = List.of(words);
    return this;
  }
}

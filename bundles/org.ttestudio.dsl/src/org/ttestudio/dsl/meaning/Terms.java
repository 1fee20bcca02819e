package org.ttestudio.dsl.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SpecPackage.Literals;

/**
 * The table of the language's attributes and other numbers, which validation, help and completion
 * read. A test holds it to the grammar and the model.
 */
public final class Terms {
  private static final String COPIES_RANGE =
      "must be 1, 2 or 3; it counts every sending, the first one too";

  private static final long HIGHEST_RATE = 1_000_000_000_000_000L;

  /** A frame's header and checksum, and one byte to carry. */
  private static final int SMALLEST_MTU = 23;

  private static final int SMALLEST_FRAME = 64;

  /** Leaves years of room below the end of a signed 64-bit count of nanoseconds. */
  private static final long LATEST_BASE_TIME = 9_000_000_000_000_000_000L;

  private static final List<Term> OF_FLOWS =
      List.of(
          new Term("period", Literals.PERIOD).measuring(Dimension.PERIOD).knownAs("bag"),
          time("deadline", Literals.DEADLINE),
          time("offset", Literals.OFFSET).orZero(),
          new Term("offset", Literals.ANY_OFFSET),
          time("", Literals.LATEST_OFFSET).called("the latest offset").orZero(),
          size("size", Literals.SIZE),
          count("weight", Literals.WEIGHT),
          new Term("cyclic", Literals.CYCLIC),
          new Term("route", Literals.ROUTE)
              .repeatable()
              .notWithCopies("a route", "each copy takes its own", "Remove the route"),
          new Term("address", Literals.ADDRESS),
          count("priority", Literals.PRIORITY)
              .numbered(1, Language.HIGHEST_PRIORITY, ", since 0 is kept for other traffic")
              .shownAs("priority 5")
              .knownAs("prio", "pcp"),
          count("vlan", Literals.FLOW_VLAN)
              .called("a flow's VLAN id")
              .numbered(
                  Language.LOWEST_VLAN,
                  Language.HIGHEST_VLAN,
                  ", since VLAN 1 is kept for other traffic")
              .notWithCopies("one VLAN id", "each copy's route needs its own", "Remove the VLAN id")
              .shownAs("vlan 100")
              .knownAs("vid", "vlanid", "vlan_id"),
          count("copies", Literals.COPIES)
              .called("the number of copies")
              .notZero(COPIES_RANGE)
              .atMost(Language.MOST_COPIES, COPIES_RANGE)
              .shownAs("copies 2")
              .knownBeforeNumberAs("redundancy", "redundant", "replicas", "copy"),
          new Term("class", Literals.FLOW_CLASS)
              .shownAs("class rc")
              .knownAs("type", "trafficclass", "traffic_class"),
          time("jitter", Literals.JITTER).orZero().shownAs("jitter 20 us"));

  private static final List<Term> OF_LINKS =
      List.of(
          rate("rate", Literals.LINK_RATE),
          delay("latency", Literals.LATENCY),
          new Term("ports", Literals.PORTS));

  private static final List<Term> OF_DEVICES =
      List.of(
          count("queues", Literals.QUEUES)
              .called("the number of queues")
              .atLeast(2, "must be at least 2, since queue 0 is kept for other traffic")
              .limitedTo(Language.MOST_QUEUES, "8"),
          count("gates", Literals.GATES).called("the number of gates"),
          size("buffer", Literals.BUFFER),
          frame("cutthrough", Literals.CUT_THROUGH)
              .called("the size after 'cutthrough'")
              .notZero(
                  "must be above zero; give the bytes that the switch reads before it forwards, such as 24 B"),
          frame("guardband", Literals.GUARD_BAND)
              .called("the guard band")
              .orZero()
              .atLeast(
                  SMALLEST_FRAME,
                  "is below the 64 B of the smallest frame; give the largest frame of other traffic, such as 1522 B, or 0 B for none")
              .shownAs("guardband 1522 B"),
          new Term("offload", Literals.OFFLOAD),
          new Term("yangdraft", Literals.YANG_DRAFT),
          new Term("bridge", Literals.BRIDGE_NAME).shownAs("bridge \"b0\""),
          new Term("component", Literals.COMPONENT_NAME).shownAs("component \"c0\""),
          count("port", Literals.PORT_NUMBER)
              .called("a port's number")
              .numbered(1, NodePorts.HIGHEST_NUMBER, "")
              .repeatable()
              .onlyIn("device")
              .shownAs("port \"swp3\" 3"),
          time("basetime", Literals.BASE_TIME)
              .called("the base time")
              .orZero()
              .notInSlots()
              .limitedTo(LATEST_BASE_TIME, "9,000,000,000 s")
              .onlyIn("devices")
              .shownAs("basetime 1800000000 s"));

  private static final List<Term> OF_OTHER_STATEMENTS =
      List.of(
          time("slot", Literals.SLOT_LENGTH)
              .notInSlots()
              .limitedTo(Language.LONGEST_NANOS, "1000 s"),
          rate("rate", Literals.DEFAULT_RATE),
          frame("mtu", Literals.MTU)
              .atLeast(SMALLEST_MTU, "must be above the 22 B of a frame's header and checksum"),
          delay("precision", Literals.PRECISION),
          delay("margin", Literals.MARGIN),
          time("every", Literals.RESERVATION_CYCLE).called("the reservation's period"),
          count("", Literals.SLOT_NUMBER).called("a slot's number").orZero(),
          count("", Literals.VLAN_ID).called("a VLAN id").limitedTo(Language.HIGHEST_VLAN, "4094"),
          count("priority", Literals.SHAPER_PRIORITY)
              .called("a shaper's priority")
              .numbered(1, Language.HIGHEST_PRIORITY, ", since 0 is kept for other traffic"),
          rate("slope", Literals.SLOPE),
          new Term("other", Literals.OTHER_SHARE)
              .measuring(Dimension.SHARE)
              .called("the share")
              .orZero()
              .atMost(100, "must be from 0 to 100 %"));

  /** What a flow's priority is in the classes rc and cbs. */
  private static final Term BOUNDED_PRIORITY =
      count("priority", Literals.PRIORITY)
          .numbered(1, Language.HIGHEST_PRIORITY, ", since 0 is for class be alone");

  /** The same in the class be. */
  private static final Term BEST_EFFORT_PRIORITY =
      count("priority", Literals.PRIORITY)
          .orZero()
          .atMost(Language.HIGHEST_PRIORITY, "must be from 0 to " + Language.HIGHEST_PRIORITY);

  /** What a slot's number is once it has a unit. */
  private static final Term RESERVED_TIME =
      time("", Literals.SLOT_NUMBER).called("a reserved time").orZero();

  static final List<Term> ALL =
      Stream.of(OF_FLOWS, OF_LINKS, OF_DEVICES, OF_OTHER_STATEMENTS).flatMap(List::stream).toList();

  private static final Map<EClass, Term> BY_TYPE =
      ALL.stream().collect(Collectors.toMap(term -> term.type, term -> term));

  private Terms() {}

  /** Takes an attribute or a quantity. */
  public static Term of(EObject element) {
    return find(element).orElseThrow();
  }

  public static Optional<Term> find(EObject element) {
    if (element instanceof Priority && FlowClasses.isOfUnscheduled(element)) {
      boolean isBestEffort =
          FlowClasses.of((Flow) element.eContainer()).equals(FlowClasses.BEST_EFFORT);
      return Optional.of(isBestEffort ? BEST_EFFORT_PRIORITY : BOUNDED_PRIORITY);
    }
    return element instanceof SlotNumber number && number.getUnit() != null
        ? Optional.of(RESERVED_TIME)
        : Optional.ofNullable(BY_TYPE.get(element.eClass()));
  }

  /** The first with this keyword. */
  public static Optional<Term> named(String keyword) {
    return ALL.stream()
        .filter(term -> !keyword.isEmpty() && term.keyword().equals(keyword))
        .findFirst();
  }

  /** The keyword of the statement's attribute for which other tools have this word. */
  public static Optional<String> meantBy(String word, String statement, boolean numberFollows) {
    return ALL.stream()
        .filter(term -> term.isMeantBy(word, numberFollows))
        .map(Term::keyword)
        .filter(Keywords.attributesOf(statement)::contains)
        .findFirst();
  }

  private static Term count(String keyword, EClass type) {
    return new Term(keyword, type).limitedTo(Language.LARGEST_NUMBER, "1,000,000,000");
  }

  private static Term size(String keyword, EClass type) {
    return count(keyword, type).measuring(Dimension.SIZE);
  }

  private static Term frame(String keyword, EClass type) {
    return size(keyword, type).limitedTo(Language.LARGEST_MTU, "65,535 B");
  }

  private static Term rate(String keyword, EClass type) {
    return new Term(keyword, type)
        .measuring(Dimension.RATE)
        .limitedTo(HIGHEST_RATE, "1,000,000 Gbps");
  }

  /** Its limit is in slots, and so is checked once the slot is known. */
  private static Term time(String keyword, EClass type) {
    return new Term(keyword, type).measuring(Dimension.TIME);
  }

  private static Term delay(String keyword, EClass type) {
    return time(keyword, type).orZero().limitedTo(Language.LONGEST_NANOS, "1000 s");
  }
}

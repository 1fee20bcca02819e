package org.ttestudio.importing.draft;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What people's name for a class of traffic stands for.
 *
 * @param priority the default of IEEE 802.1Q for AVB's class A or B; else empty
 */
public record ClassName(Service service, OptionalInt priority) {
  private static final Map<Service, Pattern> WORDS =
      new EnumMap<>(
          Map.of(
              Service.TT,
                  named(
                      "tt|st|tas|qbv|scheduled|timetriggered|timeaware|isochronous|cyclicsynchronous|cyclicscheduled"),
              Service.RC,
                  named(
                      "rc|rateconstrained|afdx|(afdx)?(vl|virtuallink)|arinc664(p(art)?7)?|et|eventtriggered|sp|strictpriority|ats|qcr|cyclicasynchronous"),
              Service.CBS,
                  named(
                      "cbs|avb|qav|sr|creditbased|creditshaped|streamreservation|audiovideobridging"),
              Service.BE, named("be|besteffort")));

  private static final Pattern LETTERED = named("(?<avb>avb|sr|cbs)*(class)?(?<letter>[a-d])");

  /** Letters and digits of a cell's part that only gives a queue, as in "ST (TC7)". */
  private static final Pattern QUEUE = Pattern.compile("((tc|pcp|q|queue|prio|priority)?\\d)?");

  private static final Pattern BETWEEN_PARTS = Pattern.compile("[(\\[)\\]/,;:]| - ");
  private static final int LONGEST = 100;

  public static final ClassName SCHEDULED = new ClassName(Service.TT, OptionalInt.empty());

  private static Pattern named(String words) {
    return Pattern.compile(
        "(tsn|class|(ieee)?8021)?(" + words + ")(class|traffic|flow|stream|shaper|shaping)?");
  }

  /**
   * A text may name its class in several ways, as in "Scheduled (TAS)". Empty unless all are known
   * and agree.
   */
  public static Optional<ClassName> of(String text) {
    List<String> parts = parts(text);
    List<ClassName> names = parts.stream().flatMap(part -> ofPart(part).stream()).toList();
    return names.size() == parts.size() ? common(names) : Optional.empty();
  }

  /** Whether it names a class by more than a letter, which could as well be one of safety. */
  public static boolean isUnmistakable(String text) {
    return of(text).isPresent()
        && !parts(text).stream().allMatch(part -> part.matches("(class)?[ab]"));
  }

  /** Empty if there are none, or they disagree. */
  public static Optional<ClassName> common(List<ClassName> names) {
    int[] priorities =
        names.stream().flatMapToInt(name -> name.priority.stream()).distinct().toArray();
    return names.stream().map(ClassName::service).distinct().count() == 1 && priorities.length < 2
        ? Optional.of(new ClassName(names.get(0).service, IntStream.of(priorities).findFirst()))
        : Optional.empty();
  }

  private static List<String> parts(String text) {
    return text.length() > LONGEST
        ? List.of()
        : BETWEEN_PARTS
            .splitAsStream(text.toLowerCase(Locale.ROOT))
            .map(part -> part.replaceAll("[\\s\\p{Pd}_.]", ""))
            .filter(part -> !QUEUE.matcher(part).matches())
            .toList();
  }

  private static Optional<ClassName> ofPart(String part) {
    Matcher lettered = LETTERED.matcher(part);
    if (lettered.matches()) {
      return switch (lettered.group("letter")) {
        case "a" -> Optional.of(new ClassName(Service.CBS, OptionalInt.of(3)));
        case "b" -> Optional.of(new ClassName(Service.CBS, OptionalInt.of(2)));
        default ->
            Optional.ofNullable(lettered.group("avb"))
                .map(unused -> new ClassName(Service.CBS, OptionalInt.empty()));
      };
    }
    return WORDS.entrySet().stream()
        .filter(words -> words.getValue().matcher(part).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .map(service -> new ClassName(service, OptionalInt.empty()));
  }

  /** Says what the text was taken for. */
  public void note(String text, Draft draft) {
    draft.noteOn("Read as class " + service.explained(), "'" + text + "'");
    if (parts(text).stream().anyMatch(part -> part.matches(".*(ats|qcr).*"))) {
      draft.notes.add(
          "There is no asynchronous shaper (ATS), so such flows are served by strict priority alone.");
    }
  }
}

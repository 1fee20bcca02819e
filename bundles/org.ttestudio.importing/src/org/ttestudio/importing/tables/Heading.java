package org.ttestudio.importing.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Measure;

/**
 * One way to part a heading into words and a unit.
 *
 * @param words in lower case and run together, since files join them in every way
 * @param unit as written, and perhaps unknown; empty if there is none
 */
record Heading(String words, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)[(\\[{]\\s*(?:in |unit: ?)?([^)\\]}]*?)\\s*[)\\]}](.*)");

  /**
   * Where a word starts, as in "period us", "period_us", "period/us", "periodUs" and "periodus".
   */
  private static final Pattern WORD_START =
      Pattern.compile(
          "(?:^|(?<=[\\s_/,:.-])|(?<=\\p{Ll})(?=\\p{Lu})"
              + "|(?<=(?i:period|time|delay|latency|deadline|interval|offset|size|length|speed|rate|width))(?=..))(?=\\p{L})");

  /** The likeliest first. */
  static List<Heading> readings(String cell) {
    if (cell.length() > LONGEST) {
      return List.of();
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u03bc', 'u');
    Heading whole = new Heading(words(text), "");
    Matcher brackets = BRACKETS.matcher(text);
    if (brackets.matches()) {
      Heading parted =
          new Heading(words(brackets.group(1) + brackets.group(3)), spelling(brackets.group(2)));
      // An s in brackets after a word may also be its plural.
      boolean mayBeWords =
          parted.measure() == Measure.NONE && parted.unit().matches("[\\p{L}\\d. ]*");
      return mayBeWords || parted.unit().equals("s") ? List.of(whole, parted) : List.of(parted);
    }
    if (text.contains("%")) {
      return List.of(new Heading(whole.words(), "%"));
    }
    Matcher start = WORD_START.matcher(text);
    while (start.find()) {
      String unit = spelling(text.substring(start.start()));
      if (Measure.of(unit) != Measure.NONE) {
        String before = text.substring(0, start.start()).replaceFirst("(\\bin|_in|In)[ _]?$", "");
        return List.of(whole, new Heading(words(before), unit));
      }
    }
    return List.of(whole);
  }

  /** The reading with a unit, if there is one. */
  static Heading of(String cell) {
    List<Heading> readings = readings(cell);
    return readings.isEmpty() ? new Heading("", "") : readings.get(readings.size() - 1);
  }

  Measure measure() {
    return Measure.of(unit);
  }

  private static String spelling(String unit) {
    return unit.replaceAll("(?i)[ _]?per[ _]?(s|sec|second)$|_s$", "/s").strip();
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}

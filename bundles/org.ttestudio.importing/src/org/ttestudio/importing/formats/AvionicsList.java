package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.importing.draft.Measure;
import org.ttestudio.importing.draft.Service;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the stream list of the ECRTS industrial challenge: its header gives the deadlines, and its
 * paths the links.
 */
final class AvionicsList {
  private static final Pattern STREAM = Pattern.compile("(?im)^\\h*TSN_Stream\\h+(\\S+)\\h*$");

  private static final Pattern FIELD = Pattern.compile("(\\S+)\\.(\\w+)\\s*=\\s*(.*)");
  private static final Pattern BANDWIDTH =
      Pattern.compile("(?i)links? bandwidth\\s*=\\s*(\\d{1,9}(?:[.,]\\d{1,9})?)\\s*(\\S+)");
  private static final Pattern DEADLINE =
      Pattern.compile(
          "(?i)deadline of (.*?)=\\s*(?:(\\d{1,9}(?:[.,]\\d{1,9})?)\\s*(%\\s*of|\\*))?\\s*(?:its )?period\\.?");
  private static final Pattern TRAFFIC_CLASS = Pattern.compile("TC\\d");

  private final Path file;
  private final boolean keepsClasses;
  private final Draft draft = new Draft();
  private final Map<String, BigDecimal> deadlineFactors = new HashMap<>();
  private final Map<String, Map<String, String>> fields = new LinkedHashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private Optional<BigDecimal> rate = Optional.empty();

  private AvionicsList(Path file, boolean keepsClasses) {
    this.file = file;
    this.keepsClasses = keepsClasses;
  }

  private static Draft read(Path file, String text, boolean keepsClasses) throws FileProblem {
    AvionicsList list = new AvionicsList(file, keepsClasses);
    int number = 0;
    for (String line : text.lines().toList()) {
      list.readLine(line.replaceAll("\\h+", " ").strip(), file + ":" + ++number);
    }
    for (var stream : list.fields.entrySet()) {
      list.addStream(stream.getKey(), stream.getValue());
    }
    list.draft.origin = "the stream list of the ECRTS industrial challenge";
    list.noteReading();
    return list.draft;
  }

  private void noteReading() {
    draft.notes.add(
        "The paths give the links"
            + (keepsClasses ? " and the routes" : "; the flows are free to take any route")
            + ". The links are given no latency.");
    draft.notes.add(
        "Each flow has its largest frame size. Least sizes, utilities and jitter limits are left out.");
    if (keepsClasses) {
      draft.notes.add(
          "As in the challenge, TC7 is scheduled, TC2 to TC6 are credit-shaped, and TC0 and TC1 best effort. The number is the priority.");
    } else {
      draft.noteAllScheduled("the traffic classes, and the paths");
    }
  }

  private void readLine(String line, String place) throws FileProblem {
    Matcher stream = STREAM.matcher(line);
    Matcher field = FIELD.matcher(line);
    if (stream.matches()) {
      if (fields.put(stream.group(1), new HashMap<>()) != null) {
        throw new FileProblem(
            place, "the stream " + stream.group(1) + " is listed twice; rename or remove one");
      }
      places.put(stream.group(1), place);
    } else if (field.matches() && fields.containsKey(field.group(1))) {
      fields.get(field.group(1)).put(field.group(2).toLowerCase(Locale.ROOT), field.group(3));
    } else if (fields.isEmpty()) {
      readHeader(line, place);
    } else if (!line.isEmpty() && !line.startsWith("//")) {
      throw new FileProblem(
          place,
          "this line is neither 'TSN_Stream NAME' nor 'NAME.field = value' of a listed stream; mend or remove it");
    }
  }

  private void readHeader(String line, String place) throws FileProblem {
    Matcher bandwidth = BANDWIDTH.matcher(line);
    Matcher deadline = DEADLINE.matcher(line);
    if (bandwidth.matches()) {
      rate =
          Optional.of(
              decimal(bandwidth.group(1))
                  .multiply(
                      Measure.RATE
                          .factor(bandwidth.group(2))
                          .orElseThrow(
                              () ->
                                  new FileProblem(
                                      place, "this unit is unknown; give Mbps or Gbps"))));
    } else if (deadline.matches()) {
      BigDecimal factor =
          deadline.group(2) == null
              ? BigDecimal.ONE
              : decimal(deadline.group(2)).movePointLeft(deadline.group(3).equals("*") ? 0 : 2);
      TRAFFIC_CLASS
          .matcher(deadline.group(1).toUpperCase(Locale.ROOT))
          .results()
          .forEach(found -> deadlineFactors.put(found.group(), factor));
    } else if (line.matches(
        "(?i)deadline of.*|periods are in (?!nano).*|frame sizes are in (?!bytes).*")) {
      throw new FileProblem(
          place,
          "this rule is not understood; use nanoseconds, bytes, and deadlines like '= 2 * period'");
    }
  }

  private void addStream(String name, Map<String, String> values) throws FileProblem {
    String place = places.getOrDefault(name, file.toString());
    List<String> path =
        List.of(value(values, place, "path", "\\S+( \\S+)+", "two or more nodes").split(" "));
    BigDecimal period =
        new BigDecimal(
            value(values, place, "period", "[1-9]\\d{0,11}", "a whole number of nanoseconds"));
    BigDecimal size =
        new BigDecimal(value(values, place, "maxFrameSize", "\\d{1,9}", "a whole number of bytes"));
    value(values, place, "source", Pattern.quote(path.get(0)), "the first node of its path");
    String trafficClass =
        value(
                values,
                place,
                "trafficClass",
                keepsClasses ? "(?i)TC[0-7]" : "(?i)TC\\d",
                "TC0 to TC7")
            .toUpperCase(Locale.ROOT);
    Carriage carriage =
        keepsClasses ? carriage(Integer.parseInt(trafficClass.substring(2)), path) : Carriage.FREE;
    if (!deadlineFactors.containsKey(trafficClass) && carriage.service() == Service.TT) {
      draft.notes.add(
          "The header gives " + trafficClass + " no deadline, so its flows have their period.");
    }
    for (int hop = 1; hop < path.size(); hop++) {
      Draft.Wire wire = new Draft.Wire(path.get(hop - 1), path.get(hop), rate, BigDecimal.ZERO);
      draft.wires.putIfAbsent(wire.ends(), wire);
      draft.wires.putIfAbsent(wire.ends().reversed(), wire.reversed());
    }
    draft.addFlow(
        new Draft.Traffic(
            place,
            name,
            path.get(0),
            path.subList(path.size() - 1, path.size()),
            period,
            Optional.ofNullable(deadlineFactors.get(trafficClass)).map(period::multiply),
            keepsClasses ? Optional.empty() : Optional.of(BigDecimal.ZERO),
            Optional.of(size),
            "",
            carriage));
  }

  /** The list only ranks its classes; the challenge's description gives their shapers. */
  private static Carriage carriage(int priority, List<String> path) {
    Service service =
        switch (priority) {
          case 7 -> Service.TT;
          case 0, 1 -> Service.BE;
          default -> Service.CBS;
        };
    return new Carriage(service, OptionalInt.of(priority), 1, List.of(path));
  }

  private static String value(
      Map<String, String> values, String place, String field, String pattern, String words)
      throws FileProblem {
    return Optional.ofNullable(values.get(field.toLowerCase(Locale.ROOT)))
        .filter(value -> value.matches(pattern))
        .orElseThrow(
            () ->
                new FileProblem(
                    place,
                    "this stream needs a field "
                        + field
                        + " that is "
                        + words
                        + "; add or mend it"));
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.replace(',', '.'));
  }

  /** This format among the others. */
  record Reader(boolean keepsClasses) implements FormatReader {
    @Override
    public boolean recognises(Map<Path, String> texts) {
      return list(texts).isPresent();
    }

    @Override
    public Draft read(Map<Path, String> texts) throws FileProblem {
      Map.Entry<Path, String> list = list(texts).orElseThrow();
      if (texts.size() > 1) {
        throw new FileProblem(
            list.getKey(), "this stream list describes a whole network; import it on its own");
      }
      return AvionicsList.read(list.getKey(), list.getValue(), keepsClasses);
    }

    private static Optional<Map.Entry<Path, String>> list(Map<Path, String> texts) {
      return texts.entrySet().stream()
          .filter(file -> STREAM.matcher(file.getValue()).find())
          .findFirst();
    }
  }
}

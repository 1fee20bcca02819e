package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the JSON input of the scheduler TSNsched. One file holds the devices, the switches and the
 * flows.
 */
final class TsnSched implements FormatReader {
  private static final Pattern SIGN = Pattern.compile("\\b(?:connectsTo|sourceDevice)[\"']?\\s*+:");
  private static final long MOST = 1_000_000_000_000_000L;

  @Override
  public boolean recognises(Map<Path, String> texts) {
    return texts.values().stream().anyMatch(text -> SIGN.matcher(text).find());
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    Path file = texts.keySet().iterator().next();
    if (texts.size() > 1) {
      throw new FileProblem(file, "an input of TSNsched holds a whole network; give it alone");
    }
    JsonValue root = JsonValue.parseLoosely(file, texts.values().iterator().next());
    ListedNetwork network = new ListedNetwork("an input file of TSNsched");
    network.noteUnread(root, Set.of("devices", "switches", "flows"), "file");
    new TsnSchedTopology(network).read(root);
    network.endTopology();
    new TsnSchedFlows(network).read(root);
    return network.finish();
  }

  /** A list may also be wrapped as {@code {"element": ...}}, as it comes from XML. */
  static List<JsonValue> list(JsonValue object, String key) throws FileProblem {
    JsonValue value = object.get(key);
    if (!value.isObject()) {
      return value.elements();
    }
    JsonValue inner = value.get("element");
    return inner.isList() ? inner.elements() : List.of(inner);
  }

  /** In nanoseconds. */
  static Optional<BigDecimal> time(JsonValue object, String key) throws FileProblem {
    return amount(object, key, factor(object, key + "Unit", Units.Kind.TIME));
  }

  /** In bytes. */
  static Optional<BigDecimal> size(JsonValue object, String key) throws FileProblem {
    return amount(object, key, factor(object, key + "Unit", Units.Kind.SIZE));
  }

  /** In bits per second. */
  static Optional<BigDecimal> speed(JsonValue object, String key) throws FileProblem {
    BigDecimal bits =
        factor(object, key + "SizeUnit", Units.Kind.SIZE).multiply(BigDecimal.valueOf(8));
    // Every unit of time is a power of ten.
    Optional<BigDecimal> rate =
        amount(
            object,
            key,
            bits.movePointRight(9).divide(factor(object, key + "TimeUnit", Units.Kind.TIME)));
    return rate.isEmpty()
        ? rate
        : Optional.of(ListedNetwork.rate(object.get(key).place(), rate.get()));
  }

  /** The keys, and those that give their units. */
  static Set<String> keys(List<String> plain, List<String> amounts, List<String> speeds) {
    Set<String> keys = new HashSet<>(plain);
    amounts.forEach(key -> keys.addAll(List.of(key, key + "Unit")));
    speeds.forEach(key -> keys.addAll(List.of(key, key + "SizeUnit", key + "TimeUnit")));
    return Set.copyOf(keys);
  }

  /** Empty also for -1, by which TSNsched leaves a value open. */
  private static Optional<BigDecimal> amount(JsonValue object, String key, BigDecimal factor)
      throws FileProblem {
    Optional<JsonValue> value =
        object.find(key).filter(given -> !given.is("-1") && !given.is("-1.0"));
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(value.get().number(0, MOST).multiply(factor));
  }

  private static BigDecimal factor(JsonValue object, String key, Units.Kind kind)
      throws FileProblem {
    Optional<JsonValue> unit = object.find(key).filter(given -> !given.is(""));
    return unit.isEmpty()
        ? ListedNetwork.factor(object.place(), kind == Units.Kind.TIME ? "us" : "B", kind)
        : ListedNetwork.factor(unit.get().place(), unit.get().name(), kind);
  }
}

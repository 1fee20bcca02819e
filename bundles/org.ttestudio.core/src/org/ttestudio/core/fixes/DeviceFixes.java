package org.ttestudio.core.fixes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.model.spec.Buffer;
import org.ttestudio.model.spec.Device;
import org.ttestudio.model.spec.DeviceAttribute;
import org.ttestudio.model.spec.Gates;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.SpecPackage;

/** Raises the limits of some devices in the text, and leaves all other devices as they are. */
final class DeviceFixes {

  private static final Pattern SPACE = Pattern.compile("[ \t]*");

  private final String text;
  private final String newline;
  private final LineIndex lines;
  private final Network network;
  private final DeviceAttributes devices;
  private final List<Edit> edits = new ArrayList<>();

  /** One edit for each offset, since the order of two at the same place would be open. */
  private final Map<Integer, String> insertions = new TreeMap<>();

  /** A limit as it is written, and its new value. */
  private record Raise(DeviceAttribute old, long value) {
    String words() {
      return Keywords.of(old) + " " + value + (old instanceof Buffer ? " B" : "");
    }

    Device statement() {
      return (Device) old.eContainer();
    }
  }

  private DeviceFixes(Spec spec) {
    text = spec.parsed().text();
    newline = new Lines(text).newline();
    lines = spec.parsed().lines();
    network = spec.parsed().network().orElseThrow();
    devices = new DeviceAttributes(network);
  }

  /** Empty if a limit would be too large to write. */
  static Optional<Fix> of(Spec spec, Remedy.Devices remedy) {
    DeviceFixes fixes = new DeviceFixes(spec);
    List<Node> nodes = Attributes.nodes(fixes.network);
    Map<Device, Map<Node, List<Raise>>> byStatement = new LinkedHashMap<>();
    for (var need : new TreeMap<>(remedy.needs()).entrySet()) {
      Node node = nodes.get(need.getKey());
      DeviceLimits now = spec.problem().orElseThrow().nodes().get(need.getKey()).limits();
      DeviceLimits more = need.getValue();
      if (more.bufferBytes() > Math.max(now.bufferBytes(), Language.LARGEST_NUMBER)) {
        return Optional.empty();
      }
      List<Raise> raises = fixes.raises(node, now, more);
      for (Raise raise : raises) {
        byStatement
            .computeIfAbsent(fixes.home(node, raise, raises), unused -> new LinkedHashMap<>())
            .computeIfAbsent(node, unused -> new ArrayList<>())
            .add(raise);
      }
    }
    byStatement.forEach(fixes::change);
    fixes.insertions.forEach(
        (offset, words) -> fixes.edits.add(new Edit(new Span(offset, 0), words)));
    return Optional.of(new Fix("Set " + remedy.words(), fixes.edits));
  }

  private List<Raise> raises(Node node, DeviceLimits now, DeviceLimits more) {
    List<Raise> raises = new ArrayList<>();
    if (more.queues() > now.queues()) {
      raises.add(raise(node, Queues.class, more.queues()));
    }
    if (more.gateEntries() > now.gateEntries()) {
      raises.add(raise(node, Gates.class, more.gateEntries()));
    }
    if (more.bufferBytes() > now.bufferBytes()) {
      raises.add(raise(node, Buffer.class, more.bufferBytes()));
    }
    return raises;
  }

  /** A limit that is not written is at its highest, and so is never raised. */
  private Raise raise(Node node, Class<? extends DeviceAttribute> type, long value) {
    return new Raise(Attributes.find(devices.of(node), type).orElseThrow(), value);
  }

  /**
   * A limit from {@code devices} joins a line that changes anyway, or one that the node has to
   * itself.
   */
  private Device home(Node node, Raise raise, List<Raise> all) {
    if (!DeviceAttributes.isForAll(raise.statement())) {
      return raise.statement();
    }
    return Stream.concat(
            all.stream().map(Raise::statement).filter(each -> !DeviceAttributes.isForAll(each)),
            Attributes.all(network.getStatements(), Device.class).stream()
                .filter(each -> each.getNodes().equals(List.of(node))))
        .findFirst()
        .orElse(raise.statement());
  }

  /**
   * Nodes that change alike share a line. Those that do not change, or else the first, keep this
   * one.
   */
  private void change(Device statement, Map<Node, List<Raise>> raised) {
    Map<List<Raise>, List<Node>> groups = new LinkedHashMap<>();
    raised.forEach(
        (node, raises) -> groups.computeIfAbsent(raises, unused -> new ArrayList<>()).add(node));
    boolean forAll = DeviceAttributes.isForAll(statement);
    if (!forAll && raised.keySet().containsAll(statement.getNodes())) {
      List<Raise> first = groups.keySet().iterator().next();
      groups.remove(first);
      first.forEach(raise -> raiseInPlace(statement, raise));
    }
    if (!forAll && !groups.isEmpty()) {
      removeNames(statement, groups.values().stream().flatMap(List::stream).toList());
    }
    List<DeviceAttribute> copied = forAll ? List.of() : statement.getAttributes();
    addLines(
        statement,
        groups.entrySet().stream()
            .map(group -> line(group.getValue(), copied, group.getKey()))
            .toList());
  }

  private void raiseInPlace(Device statement, Raise raise) {
    if (raise.statement().equals(statement)) {
      edits.add(
          new Edit(
              Span.of(raise.old(), SpecPackage.Literals.QUANTITY__AMOUNT),
              Long.toString(raise.value())));
    } else {
      insert(Span.of(statement).end(), " " + raise.words());
    }
  }

  private static String line(List<Node> nodes, List<DeviceAttribute> copied, List<Raise> raises) {
    Map<DeviceAttribute, String> words = new LinkedHashMap<>();
    for (DeviceAttribute attribute : copied) {
      words.put(attribute, words(attribute));
    }
    raises.forEach(raise -> words.put(raise.old(), raise.words()));
    return "device " + names(nodes) + " " + String.join(" ", words.values());
  }

  /** Writes the list anew. Comments from within it follow it. */
  private void removeNames(Device statement, List<Node> leaving) {
    int last = statement.getNodes().size() - 1;
    int start = Span.of(statement, SpecPackage.Literals.DEVICE__NODES).offset();
    int end = Span.of(statement, SpecPackage.Literals.DEVICE__NODES, last).end();
    StringBuilder list =
        new StringBuilder(
            names(statement.getNodes().stream().filter(node -> !leaving.contains(node)).toList()));
    for (ILeafNode leaf : NodeModelUtils.getNode(statement).getLeafNodes()) {
      if (leaf.isHidden()
          && leaf.getText().startsWith("/")
          && leaf.getTotalOffset() > start
          && leaf.getTotalOffset() < end) {
        list.append(' ')
            .append(leaf.getText())
            .append(leaf.getText().startsWith("//") ? newline + "   " : "");
      }
    }
    edits.add(new Edit(new Span(start, end - start), list.toString()));
  }

  private static String names(List<Node> nodes) {
    return nodes.stream().map(Node::getName).collect(Collectors.joining(", "));
  }

  /** They follow the statement and its comment, indented as its line is. */
  private void addLines(Device statement, List<String> added) {
    if (added.isEmpty()) {
      return;
    }
    Span span = Span.of(statement);
    Matcher indent =
        SPACE.matcher(text).region(span.offset() - lines.column(span.offset()) + 1, text.length());
    String lineStart = newline + (indent.lookingAt() ? indent.group() : "");
    String all = lineStart + String.join(lineStart, added);
    OptionalInt lineEnd = new Lines(text).endAfter(span.end());
    if (lineEnd.isPresent()) {
      insert(lineEnd.getAsInt(), all);
    } else {
      // What follows on the line must not look like a part of the last new statement.
      Matcher space = SPACE.matcher(text).region(span.end(), text.length());
      insert(space.lookingAt() ? space.end() : span.end(), all + lineStart);
    }
  }

  private void insert(int offset, String words) {
    insertions.merge(offset, words, String::concat);
  }

  /** On one line, and without comments. */
  private static String words(DeviceAttribute attribute) {
    return StreamSupport.stream(
            NodeModelUtils.getNode(attribute).getLeafNodes().spliterator(), false)
        .filter(leaf -> !leaf.isHidden())
        .map(ILeafNode::getText)
        .collect(Collectors.joining(" "));
  }
}

package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** An element of a generated YANG file. The root stands for the NETCONF config element. */
record YangNode(String name, String text, String operation, List<YangNode> children) {
  private static final Map<String, List<String>> KEYS =
      Map.ofEntries(
          Map.entry("interface", List.of("name")),
          Map.entry("bridge", List.of("name")),
          Map.entry("component", List.of("name")),
          Map.entry("filtering-entry", List.of("vids", "address")),
          Map.entry("vlan-registration-entry", List.of("vids")),
          Map.entry("port-map", List.of("port-ref")),
          Map.entry("vlan", List.of("vid")),
          Map.entry("gate-control-entry", List.of("index")),
          Map.entry("admin-control-list", List.of("index")),
          Map.entry("traffic-class-map", List.of("priority")),
          Map.entry("queue-max-sdu-table", List.of("traffic-class")),
          Map.entry("max-sdu-table", List.of("traffic-class")),
          Map.entry("sequence-generation", List.of("index")),
          Map.entry("sequence-recovery", List.of("index")),
          Map.entry("sequence-identification", List.of("port")),
          Map.entry("stream-split", List.of("port")),
          Map.entry("flow-meter-instance-table", List.of("flow-meter-instance-id")),
          Map.entry("cbsa-parameter-table", List.of("traffic-class")),
          Map.entry("transmission-selection-algorithm-map", List.of("traffic-class")),
          Map.entry("stream-identity", List.of("index")),
          Map.entry("stream-gate-instance-table", List.of("stream-gate-instance-id")),
          Map.entry("stream-filter-instance-table", List.of("stream-filter-instance-id")));

  static YangNode read(Path file) throws Exception {
    return parse(Files.readString(file));
  }

  static YangNode parse(String content) throws Exception {
    return of(
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader("<config>" + content + "</config>")))
            .getDocumentElement());
  }

  private static YangNode of(Element element) {
    List<YangNode> children = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        children.add(of(inner));
      }
    }
    return new YangNode(
        element.getLocalName(),
        children.isEmpty() ? element.getTextContent().strip() : "",
        element.getAttributeNS("urn:ietf:params:xml:ns:netconf:base:1.0", "operation"),
        children);
  }

  /** At any depth. */
  List<YangNode> all(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted).stream())
        .toList();
  }

  YangNode one(String wanted) {
    List<YangNode> found = all(wanted);
    assertEquals(wanted, 1, found.size());
    return found.get(0);
  }

  /** The list entry that has such a leaf. */
  YangNode entry(String list, String leaf, Object value) {
    return all(list).stream()
        .filter(each -> each.leaf(leaf).equals(value.toString()))
        .findFirst()
        .orElseThrow();
  }

  /** Empty if there is no such child. */
  String leaf(String wanted) {
    return children.stream()
        .filter(child -> child.name.equals(wanted))
        .map(YangNode::text)
        .findFirst()
        .orElse("");
  }

  long number(String wanted) {
    return Long.parseLong(one(wanted).text);
  }

  /** This datastore after an edit-config whose default operation is merge (RFC 6241, 7.2). */
  YangNode edited(YangNode edit) {
    List<YangNode> result = new ArrayList<>(children);
    for (YangNode change : edit.children) {
      YangNode empty = new YangNode(change.name, "", "", List.of());
      YangNode old =
          result.stream().filter(each -> each.key().equals(change.key())).findFirst().orElse(empty);
      result.remove(old);
      if (!change.operation.equals("remove")) {
        result.add((change.operation.equals("replace") ? empty : old).edited(change));
      }
    }
    return new YangNode(name, edit.text, "", result);
  }

  /** Every leaf with its path and value, in an order that is not the file's. */
  List<String> leaves() {
    return children.isEmpty()
        ? List.of(name + "=" + text)
        : children.stream()
            .flatMap(child -> child.leaves().stream())
            .map(leaf -> key() + "/" + leaf)
            .sorted()
            .toList();
  }

  private String key() {
    return name + KEYS.getOrDefault(name, List.of()).stream().map(this::leaf).toList();
  }
}

package org.ttestudio.importing.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.FormatReader;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads the XML of WOPANets, an analyser of AFDX networks. One file holds the topology and the
 * flows.
 */
final class Wopanets implements FormatReader {
  private static final Pattern ROOT = Pattern.compile("<elements[\\s>/]");
  private static final Pattern MARKUP = Pattern.compile("\\s*+<");
  private static final Set<String> TAGS = Set.of("network", "station", "switch", "link", "flow");

  private final boolean keepsClasses;

  Wopanets(boolean keepsClasses) {
    this.keepsClasses = keepsClasses;
  }

  @Override
  public boolean recognises(Map<Path, String> texts) {
    return texts.values().stream()
        .anyMatch(text -> MARKUP.matcher(text).lookingAt() && ROOT.matcher(text).find());
  }

  @Override
  public Draft read(Map<Path, String> texts) throws FileProblem {
    Path file = texts.keySet().iterator().next();
    if (texts.size() > 1) {
      throw new FileProblem(file, "a file of WOPANets holds a whole network; give it alone");
    }
    XmlElement root = XmlElement.parse(file, texts.values().iterator().next());
    if (!root.tag().equals("elements")) {
      throw root.problem(
          "this XML is not that of WOPANets; the formats that can be read are "
              + FormatReader.NAMES);
    }
    List<XmlElement> heads = root.all("network");
    if (heads.size() > 1) {
      throw heads.get(1).problem("a file has one network; remove this one");
    }
    XmlElement head =
        heads.isEmpty()
            ? new XmlElement(root.place(), "network", Map.of(), List.of())
            : heads.get(0);
    ListedNetwork network = new ListedNetwork("an XML file of WOPANets");
    refuseOthers(network, root, TAGS);
    new WopanetsTopology(network, head).read(root);
    network.endTopology();
    new WopanetsFlows(network, head, new WopanetsClasses(network.draft, root, head, keepsClasses))
        .read(root);
    return network.finish();
  }

  /** An unknown element may be a misspelt link or target. */
  static void refuseOthers(ListedNetwork network, XmlElement parent, Set<String> tags) {
    parent.children().stream()
        .filter(child -> !tags.contains(child.tag()))
        .forEach(
            child ->
                network.draft.faults.add(
                    child.place(),
                    "<"
                        + child.tag()
                        + "> is unknown within <"
                        + parent.tag()
                        + ">; remove it"
                        + (tags.isEmpty()
                            ? ""
                            : ", or make it one of: " + String.join(", ", new TreeSet<>(tags)))));
  }

  /** Checks that the element has only these attributes and children. */
  static void checkParts(
      ListedNetwork network, XmlElement element, Set<String> attributes, Set<String> tags) {
    network.noteUnread(
        element.place(),
        element.attributes().keySet(),
        attributes,
        "<" + element.tag() + "> elements");
    refuseOthers(network, element, tags);
  }
}

package org.ttestudio.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The pages of the help bundle. A link is a file's name, perhaps with an anchor. */
final class Manual {
  static final String FIRST_PAGE = "index.html";

  private static final String BUNDLE = "org.ttestudio.help";
  private static final String FOLDER = "/html/";

  /** A row of the contents. */
  record Topic(String label, String link, List<Topic> sections) {}

  private Manual() {}

  static List<Topic> contents() {
    return Stream.concat(
            Stream.of(new Topic("Overview", FIRST_PAGE, List.of())),
            Stream.of(HelpSystem.getTocs())
                .filter(toc -> toc.getHref().contains(BUNDLE))
                .flatMap(toc -> Stream.of(toc.getTopics()))
                .map(Manual::topic))
        .toList();
  }

  private static Topic topic(ITopic topic) {
    return new Topic(
        topic.getLabel(),
        link(topic.getHref()),
        Stream.of(topic.getSubtopics()).map(Manual::topic).toList());
  }

  /** For an address of Eclipse's help. */
  static String link(String href) {
    String ours = "/" + BUNDLE + FOLDER;
    return href.startsWith(ours) ? href.substring(ours.length()) : FIRST_PAGE;
  }

  /** The pages that have all the words in one section, with those sections. */
  static List<Topic> search(String words) {
    List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
    List<Topic> found = new ArrayList<>();
    for (Topic page : contents()) {
      List<Topic> sections = new ArrayList<>();
      sections(page)
          .forEach(
              (section, text) -> {
                String lower = text.toString().toLowerCase(Locale.ROOT);
                if (wanted.stream().allMatch(lower::contains)) {
                  sections.add(section);
                }
              });
      if (!sections.isEmpty()) {
        found.add(new Topic(page.label(), sections.get(0).link(), sections));
      }
    }
    return found;
  }

  private static Map<Topic, StringBuilder> sections(Topic page) {
    Map<Topic, StringBuilder> sections = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (Element block : children(body(page.link()))) {
      if (block.hasAttribute("id")) {
        text = new StringBuilder();
        sections.put(
            new Topic(
                block.getTextContent(), page.link() + "#" + block.getAttribute("id"), List.of()),
            text);
      }
      text.append(block.getTextContent()).append('\n');
    }
    return sections;
  }

  static URL file(String name) {
    return Objects.requireNonNull(Platform.getBundle(BUNDLE).getEntry(FOLDER + name), name);
  }

  /** A file that is no page is shown as it is. */
  static Element body(String name) {
    try (InputStream content = file(name).openStream()) {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      if (name.endsWith(".html")) {
        return (Element) parser.parse(content).getElementsByTagName("body").item(0);
      }
      Element body = parser.newDocument().createElement("body");
      body.appendChild(body.getOwnerDocument().createElement("pre"))
          .setTextContent(new String(content.readAllBytes(), UTF_8));
      return body;
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("the build has made " + name, e);
    }
  }

  static List<Element> children(Node parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }
}

package org.ttestudio.importing.formats;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.io.files.FileProblem;

/** An element of an XML file that knows its place. Text between elements is not kept. */
record XmlElement(
    String place, String tag, Map<String, String> attributes, List<XmlElement> children) {
  private static final int DEEPEST = 32;
  private static final Pattern AMOUNT =
      Pattern.compile(
          "\\+?(\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][+-]?\\d{1,2})?)\\s*([\\p{L}/]{0,20})");

  /** Reads no other file, and expands no entity but XML's own. */
  static XmlElement parse(Path file, String text) throws FileProblem {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    List<XmlElement> roots = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>();
    // XML allows no space before its declaration, but editors leave some.
    String body = text.stripLeading();
    int skipped =
        (int) (text.substring(0, text.length() - body.length()) + ".").lines().count() - 1;
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(body));
      while (xml.hasNext()) {
        int event = xml.next();
        String place = file + ":" + (skipped + xml.getLocation().getLineNumber());
        if (event == XMLStreamConstants.DTD) {
          throw new FileProblem(
              place,
              "a DOCTYPE and its entities are not read; remove it, and write their values in place");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          if (open.size() == DEEPEST) {
            throw new FileProblem(
                place, "elements are nested more than " + DEEPEST + " deep here; remove this one");
          }
          XmlElement element =
              new XmlElement(place, xml.getLocalName(), attributes(xml), new ArrayList<>());
          (open.isEmpty() ? roots : open.element().children).add(element);
          open.push(element);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      throw new FileProblem(
          file + (line > 0 ? ":" + (skipped + line) : ""),
          "this is no valid XML; check the tags, the quotes and each '&' up to here");
    }
    return roots.get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      attributes.put(xml.getAttributeLocalName(index), xml.getAttributeValue(index).strip());
    }
    return attributes;
  }

  List<XmlElement> all(String wanted) {
    return children.stream().filter(child -> child.tag.equals(wanted)).toList();
  }

  /** Empty if the attribute is missing, or blank. */
  Optional<String> find(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isEmpty());
  }

  String get(String attribute) throws FileProblem {
    return find(attribute).orElseThrow(() -> missing(attribute));
  }

  FileProblem missing(String attribute) {
    return problem("this " + tag + " has no '" + attribute + "'; add it, or check its spelling");
  }

  /** In the kind's base unit. The default unit serves a bare number. */
  Optional<BigDecimal> amount(String attribute, Units.Kind kind, String defaultUnit)
      throws FileProblem {
    Optional<String> text = find(attribute);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher amount = AMOUNT.matcher(text.get());
    if (!amount.matches()) {
      throw problem(
          attribute
              + "="
              + Spelling.quote(text.get())
              + " is no number from 0 up; write it like 1500 or 1.5");
    }
    String unit = amount.group(2).isEmpty() ? defaultUnit : amount.group(2);
    return Optional.of(
        new BigDecimal(amount.group(1)).multiply(ListedNetwork.factor(place, unit, kind)));
  }

  FileProblem problem(String what) {
    return new FileProblem(place, what);
  }
}

package org.ttestudio.diagram;

import com.google.common.xml.XmlEscapers;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ttestudio.diagram.layout.Picture;

/**
 * A Sirius session file with a node and its bounds for each shape. Sirius adds styles and edges
 * when it opens one.
 */
final class Aird {
  /** GMF's type for the view of a node. */
  static final String NODE_VIEW = "2001";

  private static final String VIEWPOINT =
      "platform:/plugin/org.ttestudio.design/description/tte.odesign#//@ownedViewpoints[name='TTE']";

  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:dd="http://www.eclipse.org/sirius/diagram/description/1.1.0"
          xmlns:diagram="http://www.eclipse.org/sirius/diagram/1.1.0" xmlns:notation="http://www.eclipse.org/gmf/runtime/1.0.3/notation"
          xmlns:schedule="urn:ttestudio:schedule:1" xmlns:viewpoint="http://www.eclipse.org/sirius/1.1.0">
        <viewpoint:DAnalysis uid="analysis" selectedViews="view" version="15.4.1.202403191723">
          <semanticResources>{model}</semanticResources>
          <ownedViews xmi:type="viewpoint:DView" uid="view">
            <viewpoint href="{viewpoint}"/>
      {descriptors}    </ownedViews>
        </viewpoint:DAnalysis>
      {diagrams}</xmi:XMI>
      """;

  private Aird() {}

  /**
   * @param tabs the name of each picture
   * @param arranged whether the topology's places are the user's
   */
  static String of(List<Picture> pictures, List<String> tabs, boolean arranged) {
    StringBuilder descriptors = new StringBuilder();
    StringBuilder diagrams = new StringBuilder();
    for (int sheet = 0; sheet < pictures.size(); sheet++) {
      Picture picture = pictures.get(sheet);
      String type =
          switch (picture.kind()) {
            case SCHEDULE_PATHS -> "SchedulePaths";
            case TOPOLOGY -> "Topology";
            case TIMETABLE -> "Timetable";
          };
      String description = VIEWPOINT + "/@ownedRepresentations[name='" + type + "']";
      String target = SiriusFiles.MODEL + "#//@sheets." + sheet;
      String subject =
          reference("description", "dd:DiagramDescription", description)
              + reference("target", "schedule:" + type, target);
      descriptors.append(
          "      <ownedRepresentationDescriptors uid=\"about"
              + sheet
              + "\" name=\""
              + XmlEscapers.xmlAttributeEscaper().escape(tabs.get(sheet))
              + "\" repPath=\"#sheet"
              + sheet
              + "\">"
              + subject
              + "</ownedRepresentationDescriptors>\n");
      diagrams.append("  <diagram:DSemanticDiagram uid=\"sheet" + sheet + "\">\n");
      appendNodes(
          diagrams,
          picture,
          "sheet" + sheet,
          description,
          target,
          picture.kind() == Picture.Kind.TOPOLOGY && !arranged);
      diagrams.append(
          "    <filterVariableHistory uid=\"history"
              + sheet
              + "\"/>"
              + reference("activatedLayers", "dd:Layer", description + "/@defaultLayer")
              + subject
              + "\n  </diagram:DSemanticDiagram>\n");
    }
    return FILE.replace("{model}", SiriusFiles.MODEL)
        .replace("{viewpoint}", VIEWPOINT)
        .replace("{diagrams}", diagrams)
        .replace("{descriptors}", descriptors);
  }

  private static void appendNodes(
      StringBuilder out,
      Picture picture,
      String sheet,
      String description,
      String target,
      boolean untouched) {
    StringBuilder nodes = new StringBuilder();
    Map<Picture.Form, Integer> counts = new EnumMap<>(Picture.Form.class);
    out.append(
        "    <ownedAnnotationEntries uid=\""
            + sheet
            + "gmf\" source=\"GMF_DIAGRAMS\">\n      <data xmi:type=\"notation:Diagram\" xmi:id=\""
            + sheet
            + "view\" type=\"Sirius\" element=\""
            + sheet
            + "\" measurementUnit=\"Pixel\">\n");
    for (int index = 0; index < picture.shapes().size(); index++) {
      Picture.Shape shape = picture.shapes().get(index);
      String id = sheet + "n" + index;
      List<String> typeAndFeature =
          switch (shape.form()) {
            case VERTEX -> List.of("Vertex", "vertices");
            case BOX -> List.of("Box", "boxes");
            case CAPTION -> List.of("Caption", "captions");
          };
      out.append(
          String.format(
              Locale.ROOT,
              "        <children xmi:type=\"notation:Node\" xmi:id=\"%1$sv\" type=\"%6$s\" element=\"%1$s\"><styles xmi:type=\"notation:ShapeStyle\" xmi:id=\"%1$ss\"/>"
                  + "<layoutConstraint xmi:type=\"notation:Bounds\" xmi:id=\"%7$s\" x=\"%2$.0f\" y=\"%3$.0f\" width=\"%4$.0f\" height=\"%5$.0f\"/></children>\n",
              id,
              shape.x(),
              shape.y(),
              shape.width(),
              shape.height(),
              NODE_VIEW,
              untouched
                  ? Arrangement.untouchedId(
                      new Rectangle2D.Double(shape.x(), shape.y(), shape.width(), shape.height()))
                  : id + "b"));
      nodes.append(
          "    <ownedDiagramElements xmi:type=\"diagram:DNode\" uid=\""
              + id
              + "\" name=\""
              + XmlEscapers.xmlAttributeEscaper().escape(shape.label())
              + "\">"
              + reference(
                  "target",
                  "schedule:" + typeAndFeature.get(0),
                  target
                      + "/@"
                      + typeAndFeature.get(1)
                      + "."
                      + (counts.merge(shape.form(), 1, Integer::sum) - 1))
              + reference(
                  "actualMapping",
                  "dd:NodeMapping",
                  description
                      + "/@defaultLayer/@nodeMappings[name='"
                      + typeAndFeature.get(0)
                      + "']")
              + "</ownedDiagramElements>\n");
    }
    out.append("      </data>\n    </ownedAnnotationEntries>\n").append(nodes);
  }

  private static String reference(String feature, String type, String href) {
    return "<" + feature + " xmi:type=\"" + type + "\" href=\"" + href + "\"/>";
  }
}

package org.ttestudio.diagram;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.model.schedule.SchedulePackage;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks the viewpoint and the generated session against Sirius's own metamodels. */
public class SiriusFilesTest {
  private static final Path DESIGN =
      Samples.ROOT.resolve("bundles/org.ttestudio.design/description/tte.odesign");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final ResourceSet resources = new ResourceSetImpl();

  @Test
  public void everyExpressionNamesAFeatureOfItsClass() throws IOException {
    Matcher attribute =
        Pattern.compile("<(\\w+)|(\\w+)=\"(schedule::|feature:|service:|aql:|var:)(\\w+)\"")
            .matcher(Files.readString(DESIGN));
    EClass diagram = null;
    EClass mapped = null;
    String element = "";
    int expressions = 0;
    while (attribute.find()) {
      if (attribute.group(1) != null) {
        element = attribute.group(1);
      } else if (attribute.group(2).equals("domainClass")) {
        mapped =
            (EClass)
                Objects.requireNonNull(
                    SchedulePackage.eINSTANCE.getEClassifier(attribute.group(4)),
                    attribute.group());
        diagram = element.equals("ownedRepresentations") ? mapped : diagram;
      } else {
        EClass context =
            element.equals("entries")
                ? SchedulePackage.Literals.MARK
                : attribute.group(2).equals("semanticCandidatesExpression") ? diagram : mapped;
        assertEquals(
            "the viewpoint has no services, and needs no AQL", "feature:", attribute.group(3));
        assertNotNull(attribute.group(), context.getEStructuralFeature(attribute.group(4)));
        expressions++;
      }
    }
    assertTrue(expressions > 50);
  }

  @Test
  public void theViewpointAndTheSessionAreValid() throws Exception {
    loadMetamodels();
    assertValid(
        resources.getResource(
            URI.createURI("platform:/plugin/org.ttestudio.design/description/tte.odesign"), true));
    ScheduledSpec scheduled = Samples.mesh(12);
    SiriusFiles.write(
        scheduled, Focus.mostTelling(scheduled).orElseThrow(), folder.getRoot().toPath());
    Path aird = folder.getRoot().toPath().resolve(SiriusFiles.AIRD);
    String text = Files.readString(aird);
    assertEquals(text.split("diagram:DNode\"").length, text.split("notation:Bounds").length);
    // GMF's notation model is not among Sirius's.
    Files.writeString(aird, text.replaceAll("(?s)<data xmi:type=\"notation.*?</data>", ""));
    assertValid(resources.getResource(URI.createFileURI(aird.toString()), true));
  }

  private void assertValid(Resource resource) {
    assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(resource));
    for (EObject root : resource.getContents()) {
      assertEquals(
          List.of(),
          Diagnostician.INSTANCE.validate(root).getChildren().stream()
              .map(each -> each.getMessage())
              .toList());
    }
  }

  private void loadMetamodels() throws IOException {
    Path data = Samples.ROOT.resolveSibling("shared/data/sirius");
    assumeTrue("skipped: " + data + " is absent", Files.isDirectory(data));
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .putAll(Map.of("ecore", new EcoreResourceFactoryImpl(), "*", new XMIResourceFactoryImpl()));
    resources.getPackageRegistry().put(SchedulePackage.eNS_URI, SchedulePackage.eINSTANCE);
    resources
        .getPackageRegistry()
        .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
    BiConsumer<String, Path> map =
        (uri, file) ->
            resources
                .getURIConverter()
                .getURIMap()
                .put(URI.createURI(uri), URI.createFileURI(file.toString()));
    map.accept(
        "environment:/viewpoint",
        data.resolve("org.eclipse.sirius.model/model/Environment.odesign"));
    map.accept("platform:/plugin/org.ttestudio.design/description/tte.odesign", DESIGN);
    for (String model :
        List.of(
            "org.eclipse.sirius.model/model/viewpoint.ecore",
            "org.eclipse.sirius.diagram.model/model/diagram.ecore")) {
      map.accept("platform:/plugin/" + model, data.resolve(model));
      map.accept("platform:/resource/" + model, data.resolve(model));
      Resource metamodel =
          resources.getResource(URI.createFileURI(data.resolve(model).toString()), true);
      EcoreUtil.resolveAll(metamodel);
      metamodel
          .getAllContents()
          .forEachRemaining(
              each -> {
                if (each instanceof EPackage found) {
                  resources.getPackageRegistry().put(found.getNsURI(), found);
                } else if (each instanceof EDataType type
                    && type.getName().equals("ResourceDescriptor")) {
                  type.setInstanceClass(String.class);
                } else if (each instanceof EStructuralFeature feature && feature.isTransient()) {
                  // Sirius computes these in code.
                  feature.setLowerBound(0);
                }
              });
    }
  }

  @Test
  public void aLinkShowsBothDirections() throws Exception {
    String network =
        "network N slot 1 us switch a, b, c link a -- b link b -- c flow back from b to a period 1 ms offset 700 us ";
    List<Picture> pictures =
        SiriusFiles.pictures(
            Samples.of(network + "flow there from a to b period 1 ms offset 710 us"),
            Focus.link("a--b"));
    assertEquals(
        List.of(
            "Topology of N",
            "Link timetable of a -- b (15 of 1000 slots)",
            "Schedule-paths of a -> b",
            "Schedule-paths of b -> a"),
        pictures.stream().map(Picture::title).toList());
    assertEquals(
        List.of("1-2 LINE", "0-1 COMMUNICATION", "1-0 COMMUNICATION"),
        pictures.get(0).arrows().stream()
            .map(arrow -> arrow.from() + "-" + arrow.to() + " " + arrow.stroke())
            .toList());
    assertEquals(
        List.of("there #0", "back #0"),
        pictures.get(1).shapes().stream()
            .map(Picture.Shape::description)
            .filter(text -> !text.isEmpty())
            .toList());

    assertEquals(
        List.of("a", "b", "c", "a -> b: 0%", "b -> a: 0%"),
        pictures.get(0).shapes().stream().map(Picture.Shape::label).toList());

    ScheduledSpec oneWay = Samples.of(network);
    assertEquals(Optional.empty(), Focus.link("a -> b").objection(oneWay));
    assertEquals(
        "Schedule-paths of b -> a",
        SiriusFiles.pictures(oneWay, Focus.link("a -> b")).get(2).title());
    assertEquals(
        Optional.of("no frame crosses b -- c; name another link"),
        Focus.link("b -> c").objection(oneWay));
    SiriusFiles.write(oneWay, Focus.link("a -> b"), folder.getRoot().toPath());
    assertEquals(
        List.of("Topology: a -- b (N)", "Timetable: a -- b (N)", "Paths: b -> a (N)"), tabs());
  }

  @Test
  public void theTimetableOfAShortJourneyHasRoomForNames() {
    ScheduledSpec scheduled =
        Samples.of(
            "network N slot 1 us switch a, b, c link a -- b link b -- c flow position from a to c period 1 ms offset 300 us");
    assertEquals(
        List.of("position", "position"),
        SiriusFiles.pictures(scheduled, Focus.flow("position")).get(1).shapes().stream()
            .filter(shape -> shape.form() == Picture.Form.BOX)
            .map(Picture.Shape::label)
            .toList());
  }

  @Test
  public void tabsDifferAtTheirStartAndNameTheSpec() throws Exception {
    SiriusFiles.write(
        Samples.of(
            "network N slot 1 us switch a, b link a -> b reserve a -> b every 9999 slots at 0 flow f from a to b period 2 us"),
        Focus.flow("f"),
        "R&D {model} \"2\".tte",
        folder.getRoot().toPath());
    List<String> tabs = tabs();
    assertEquals(
        Stream.of("Topology", "Timetable", "Paths 1", "Paths 2", "Paths 3", "Paths 4")
            .map(kind -> kind + ": f (R&D {model} \"2\".tte)")
            .toList(),
        tabs);
    assertEquals(tabs.subList(2, 6), tabs.stream().filter(SiriusFiles::showsPaths).toList());
  }

  private List<String> tabs() throws Exception {
    NodeList descriptors =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new File(folder.getRoot(), SiriusFiles.AIRD))
            .getElementsByTagName("ownedRepresentationDescriptors");
    return IntStream.range(0, descriptors.getLength())
        .mapToObj(tab -> ((Element) descriptors.item(tab)).getAttribute("name"))
        .toList();
  }
}

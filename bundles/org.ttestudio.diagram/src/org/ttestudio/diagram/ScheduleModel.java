package org.ttestudio.diagram;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.layout.Palette;
import org.ttestudio.diagram.layout.Picture;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.model.schedule.Edge;
import org.ttestudio.model.schedule.Figure;
import org.ttestudio.model.schedule.Mark;
import org.ttestudio.model.schedule.ScheduleFactory;
import org.ttestudio.model.schedule.ScheduledFlow;
import org.ttestudio.model.schedule.ScheduledFrame;
import org.ttestudio.model.schedule.ScheduledNetwork;
import org.ttestudio.model.schedule.Sheet;

/** The EMF model of some pictures and of the flows in them. */
final class ScheduleModel {
  private static final ScheduleFactory FACTORY = ScheduleFactory.eINSTANCE;
  private static final int GREY = 0xC4C8CC;
  private static final int MOST_FRAMES = 64;

  private final ScheduledSpec scheduled;
  private final ScheduledNetwork network = FACTORY.createScheduledNetwork();
  private final Map<Integer, ScheduledFlow> flows = new HashMap<>();

  private ScheduleModel(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    network.setName(scheduled.problem().name());
    network.setSlotNanos(scheduled.problem().slotNanos());
    network.setHypercycle(scheduled.problem().hypercycle());
  }

  /** As XMI. Sheet i is picture i, and each kind of shape keeps its order. */
  static void write(ScheduledSpec scheduled, List<Picture> pictures, Writer out)
      throws IOException {
    ScheduleModel model = new ScheduleModel(scheduled);
    pictures.forEach(model::add);
    XMLResource resource = new XMIResourceImpl(URI.createURI(SiriusFiles.MODEL));
    resource.getContents().add(model.network);
    resource.setEncoding("UTF-8");
    resource.save(out, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
  }

  private void add(Picture picture) {
    Sheet sheet =
        switch (picture.kind()) {
          case SCHEDULE_PATHS -> FACTORY.createSchedulePaths();
          case TOPOLOGY -> FACTORY.createTopology();
          case TIMETABLE -> FACTORY.createTimetable();
        };
    sheet.setTitle(picture.title());
    network.getSheets().add(sheet);
    List<Figure> figures = new ArrayList<>();
    for (Picture.Shape shape : picture.shapes()) {
      Figure figure =
          switch (shape.form()) {
            case VERTEX -> append(sheet.getVertices(), FACTORY.createVertex());
            case BOX -> append(sheet.getBoxes(), FACTORY.createBox());
            case CAPTION -> append(sheet.getCaptions(), FACTORY.createCaption());
          };
      describe(
          append(figures, figure),
          shape.label(),
          shape.description(),
          shape.colour(),
          shape.owner());
    }
    for (Picture.Arrow arrow : picture.arrows()) {
      Edge edge = append(sheet.getEdges(), FACTORY.createEdge());
      describe(edge, arrow.label(), arrow.description(), arrow.colour(), arrow.owner());
      edge.setSource(figures.get(arrow.from()));
      edge.setTarget(figures.get(arrow.to()));
      edge.setWidth(arrow.width());
      edge.setDirected(arrow.stroke() == Picture.Stroke.COMMUNICATION);
      edge.setStorage(arrow.stroke() == Picture.Stroke.STORAGE);
    }
  }

  private void describe(
      Mark mark, String label, String description, int colour, Picture.Owner owner) {
    int rgb = colour == Palette.NEUTRAL ? GREY : colour;
    mark.setLabel(label);
    mark.setDescription(description);
    mark.setRed(rgb >> 16);
    mark.setGreen((rgb >> 8) & 255);
    mark.setBlue(rgb & 255);
    // The model has a flow's slots, so an unscheduled one is only named in the description.
    if (owner.flow() >= 0 && scheduled.facts(owner.flow()).isScheduled()) {
      mark.setFlow(flows.computeIfAbsent(owner.flow(), this::flow));
    }
  }

  private ScheduledFlow flow(int index) {
    Flow spec = scheduled.problem().flows().get(index);
    FlowPlan plan = scheduled.plan(index);
    ScheduledFlow flow = append(network.getFlows(), FACTORY.createScheduledFlow());
    flow.setName(spec.name());
    flow.setPeriod(spec.period());
    flow.setPacketsPerPeriod(spec.packetsPerPeriod());
    if (spec.hasFreeRelease()) {
      flow.setChosenRelease(plan.release(spec));
    }
    flow.setDeadline(spec.deadline());
    flow.setDelivery(plan.delivery());
    IntStream.range(0, Math.min(MOST_FRAMES, plan.frames()))
        .forEach(
            number -> {
              ScheduledFrame frame = append(flow.getFrames(), FACTORY.createScheduledFrame());
              frame.setPacket(plan.packet(number));
              frame.setFragment(plan.fragment(number));
              if (plan.copies() > 1) {
                frame.setCopy(plan.copy(number) + 1);
              }
              frame.setRoute(
                  Phrases.route(scheduled.problem(), plan.routes().get(plan.route(number))));
              frame.setSlots(Phrases.slots(plan, number));
            });
    return flow;
  }

  private static <T> T append(List<? super T> list, T element) {
    list.add(element);
    return element;
  }
}

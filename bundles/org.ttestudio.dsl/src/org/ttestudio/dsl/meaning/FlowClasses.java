package org.ttestudio.dsl.meaning;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowClass;
import org.ttestudio.model.spec.Network;

/** The classes of traffic, and which of them a flow has. */
public final class FlowClasses {
  public static final String SCHEDULED = "tt";
  public static final String RATE_CONSTRAINED = "rc";
  public static final String SHAPED = "cbs";
  public static final String BEST_EFFORT = "be";

  public static final List<String> WORDS =
      List.of(SCHEDULED, RATE_CONSTRAINED, SHAPED, BEST_EFFORT);

  private FlowClasses() {}

  /** As it is written, so in a spec with errors it may be none of the {@link #WORDS}. */
  public static String of(Flow flow) {
    return Attributes.find(flow.getAttributes(), FlowClass.class)
        .map(FlowClass::getWord)
        .orElse(SCHEDULED);
  }

  public static boolean isScheduled(Flow flow) {
    return of(flow).equals(SCHEDULED);
  }

  /** Whether it is an attribute of a flow that has no slots. */
  public static boolean isOfUnscheduled(EObject element) {
    return element.eContainer() instanceof Flow flow && !isScheduled(flow);
  }

  /** Whether a flow of this class may have the attribute with this keyword. */
  public static boolean takes(String word, String attribute) {
    return switch (attribute) {
      case "offset", "cyclic" -> word.equals(SCHEDULED);
      case "jitter" -> !word.equals(SCHEDULED);
      case "deadline" -> !word.equals(BEST_EFFORT);
      default -> true;
    };
  }

  public static List<Flow> scheduled(Network network) {
    return flows(network).filter(FlowClasses::isScheduled).toList();
  }

  public static List<Flow> unscheduled(Network network) {
    return flows(network).filter(flow -> !isScheduled(flow)).toList();
  }

  /** In the order of the problem: the scheduled flows, then the others. */
  public static List<Flow> all(Network network) {
    return Stream.concat(scheduled(network).stream(), unscheduled(network).stream()).toList();
  }

  private static Stream<Flow> flows(Network network) {
    return Attributes.all(network.getStatements(), Flow.class).stream();
  }
}

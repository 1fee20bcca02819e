import java.util.List;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Uses the engine as a library: {@code java -cp lib/tte.jar examples/Library.java}. */
public final class Library {
  private Library() {}

  public static void main(String[] args) {
    List<Node> nodes = List.of(Node.builder("s").build(), Node.builder("d").build());
    List<Link> links = List.of(Link.builder(0, 1).build());
    List<Flow> flows = List.of(every(2), every(3));
    Problem problem =
        Problem.builder("TwoPeriods")
            .slotNanos(15_000)
            .nodes(nodes)
            .links(links)
            .flows(flows)
            .build();
    for (Scheme scheme : Scheme.values()) {
      Settings settings = Settings.builder().scheme(scheme).build();
      Schedule schedule = Scheduler.schedule(problem, settings, Monitor.SILENT);
      System.out.println(scheme.id() + " admits " + schedule.admitted());
      for (int flow = 0; flow < flows.size(); flow++) {
        if (schedule.outcomes().get(flow) instanceof FlowPlan plan) {
          System.out.printf(
              "  %s repeats after %d packet(s), and is delivered after %d slot(s)%n",
              flows.get(flow).name(), plan.packets(), plan.delivery());
        }
      }
    }
  }

  /** From node 0 to node 1, due after a period. */
  private static Flow every(int slots) {
    return Flow.builder("every" + slots).from(0).to(1).period(slots).build();
  }
}

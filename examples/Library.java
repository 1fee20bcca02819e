import java.util.List;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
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
    List<Node> nodes = List.of(new Node("s", false), new Node("d", false));
    List<Link> links = List.of(new Link(0, 1, 1_000_000_000, 0));
    List<Flow> flows = List.of(every(2), every(3));
    Problem problem = new Problem("TwoPeriods", 15_000, 1522, nodes, links, List.of(), flows);
    for (Scheme scheme : Scheme.values()) {
      Settings settings = Settings.of(scheme, Solver.AUTO);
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

  /**
   * From node 0 to node 1: released in slot 0, due after a period, of no size, weight 1, on any
   * route.
   */
  private static Flow every(int slots) {
    return new Flow("every" + slots, 0, 1, slots, 0, slots, 0, 1, false, List.of());
  }
}

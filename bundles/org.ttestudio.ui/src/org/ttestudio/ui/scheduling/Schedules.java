package org.ttestudio.ui.scheduling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.ttestudio.core.Failures;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.ui.Studio;

/** The latest schedule of each spec in the workspace, and the jobs that make them. */
public final class Schedules {
  /** The family of the scheduling jobs. */
  public static final Object JOBS = new Object();

  /** The view that lists a state's failures. */
  public static final String FAILURES_VIEW = Studio.ID + ".failures";

  /** Each job uses all cores, but one long run must not hold up every other spec. */
  private static final JobGroup GROUP =
      new JobGroup("Scheduling", 2, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private static final Map<IFile, ScheduleJob> LATEST = new ConcurrentHashMap<>();
  private static final Map<IFile, State> STATES = new ConcurrentHashMap<>();
  private static final List<Consumer<IFile>> LISTENERS = new CopyOnWriteArrayList<>();

  /**
   * What is known about a spec.
   *
   * @param notice why the last good schedule is not that of the saved file; empty if it is
   * @param failures of that schedule, if they were assessed and no run has started since
   */
  public record State(
      Optional<ScheduledSpec> lastGood, String notice, Optional<Failures> failures) {
    public State(Optional<ScheduledSpec> lastGood, String notice) {
      this(lastGood, notice, Optional.empty());
    }
  }

  private Schedules() {}

  public static boolean isSpec(IFile file) {
    return "tte".equalsIgnoreCase(file.getFileExtension());
  }

  public static State of(IFile spec) {
    return STATES.getOrDefault(spec, new State(Optional.empty(), "Not scheduled yet."));
  }

  /** Starts a run, and cancels the one before it. */
  public static void request(IFile spec) {
    request(spec, Set.of());
  }

  /** The same, writing these outputs too, whatever the project's settings. */
  public static void request(IFile spec, Set<Extra> extras) {
    ScheduleJob job = new ScheduleJob(spec, extras);
    Optional.ofNullable(LATEST.put(spec, job)).ifPresent(Job::cancel);
    notice(spec, "Scheduling...");
    job.setJobGroup(GROUP);
    job.schedule();
  }

  /** Starts a run unless there was one since the workbench started. */
  public static void ensure(IFile spec) {
    if (!LATEST.containsKey(spec)) {
      request(spec);
    }
  }

  static void forget(IFile spec) {
    Optional.ofNullable(LATEST.remove(spec)).ifPresent(Job::cancel);
    STATES.remove(spec);
    LISTENERS.forEach(listener -> listener.accept(spec));
  }

  static boolean isLatest(IFile spec, ScheduleJob job) {
    return job.equals(LATEST.get(spec));
  }

  static void notice(IFile spec, String notice) {
    set(spec, new State(of(spec).lastGood(), notice));
  }

  static void set(IFile spec, State state) {
    STATES.put(spec, state);
    LISTENERS.forEach(listener -> listener.accept(spec));
  }

  /** A listener is called on any thread. */
  public static void addListener(Consumer<IFile> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<IFile> listener) {
    LISTENERS.remove(listener);
  }
}

package org.ttestudio.ui.scheduling;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.ScheduledSpec;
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

  /** The specs that have changed or been cleaned, in a workspace that does not build by itself. */
  private static final Set<IFile> UNBUILT = ConcurrentHashMap.newKeySet();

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
    return isSpecName(file.getName());
  }

  static boolean isSpecName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".tte");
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
    ScheduleJob job;
    Optional<ScheduleJob> before;
    synchronized (Schedules.class) {
      before = Optional.ofNullable(LATEST.get(spec));
      Set<Extra> all = new HashSet<>(extras);
      before.map(ScheduleJob::handOver).ifPresent(all::addAll);
      job = new ScheduleJob(spec, all);
      LATEST.put(spec, job);
      UNBUILT.remove(spec);
    }
    before.ifPresent(Job::cancel);
    notice(spec, "Scheduling...");
    job.setJobGroup(GROUP);
    job.schedule();
  }

  /** Starts a run unless there was one since the workbench started, or the spec awaits a build. */
  public static void ensure(IFile spec) {
    if (!LATEST.containsKey(spec) && !awaitsBuild(spec)) {
      request(spec);
    }
  }

  /** Starts a run unless the latest is of the spec as it is saved. */
  static void build(IFile spec) {
    if (!isUpToDate(spec)) {
      request(spec);
    }
  }

  static void resumeCancelled(IProject project) {
    LATEST.forEach(
        (spec, job) -> {
          if (spec.getProject().equals(project) && job.wasCancelled()) {
            request(spec);
          }
        });
  }

  /** The spec's text or settings may have changed. */
  static void changed(IFile spec) {
    if (isUpToDate(spec)) {
      return;
    }
    if (spec.getWorkspace().isAutoBuilding() || !SpecNature.isBuilt(spec.getProject())) {
      request(spec);
    } else {
      awaitBuild(spec);
      notice(spec, "Changed since the last build; choose Project > Build Project.");
      Housekeeping.markUnbuilt(spec);
    }
  }

  static void outputsChanged(IFile spec) {
    if (!awaitsBuild(spec)) {
      changed(spec);
    }
  }

  private static boolean isUpToDate(IFile spec) {
    ScheduleJob latest = LATEST.get(spec);
    return latest != null && latest.isOfSavedSpec() && !latest.hasLostOutputs();
  }

  /** For Clean. */
  static void reset(IFile spec) {
    awaitBuild(spec);
    set(spec, new State(Optional.empty(), "Cleaned; choose Project > Build Project."));
  }

  private static void awaitBuild(IFile spec) {
    UNBUILT.add(spec);
    Optional.ofNullable(LATEST.remove(spec)).ifPresent(Job::cancel);
  }

  static boolean awaitsBuild(IFile spec) {
    return UNBUILT.contains(spec);
  }

  static List<IFile> awaitingBuild(IProject project) {
    return UNBUILT.stream().filter(spec -> spec.getProject().equals(project)).toList();
  }

  /** The specs that have been looked at since the workbench started. */
  static Set<IFile> known() {
    return Set.copyOf(STATES.keySet());
  }

  static void forget(IFile spec) {
    Optional.ofNullable(LATEST.remove(spec)).ifPresent(Job::cancel);
    UNBUILT.remove(spec);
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

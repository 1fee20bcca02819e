package org.ttestudio.importing.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.io.files.FileProblem;

/** Collects what is wrong with the files, so that one run tells all of it. */
public final class Faults {
  /** A part of the reading that a fault ends, while the other parts go on. */
  public interface Step {
    void run() throws FileProblem;
  }

  /** Such a part with a result. */
  public interface Reading<T> {
    T get() throws FileProblem;
  }

  private static final int MOST_LISTED = 100;

  private final Map<String, FileProblem> listed = new LinkedHashMap<>();
  private int unlisted;

  /** The same message at the same place counts once. */
  public void add(FileProblem fault) {
    if (listed.size() < MOST_LISTED) {
      listed.putIfAbsent(fault.getMessage(), fault);
    } else if (!listed.containsKey(fault.getMessage())) {
      unlisted++;
    }
  }

  public void add(String place, String problem) {
    add(new FileProblem(place, problem));
  }

  public void attempt(Step step) {
    try {
      step.run();
    } catch (FileProblem fault) {
      add(fault);
    }
  }

  /** Empty after a fault. */
  public <T> Optional<T> read(Reading<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (FileProblem fault) {
      add(fault);
      return Optional.empty();
    }
  }

  public boolean anyAt(String startOfPlace) {
    return listed.keySet().stream().anyMatch(message -> message.startsWith(startOfPlace));
  }

  public int count() {
    return listed.size() + unlisted;
  }

  public boolean any() {
    return !listed.isEmpty();
  }

  public void throwIfAny() throws FileProblem {
    if (any()) {
      List<FileProblem> all = new ArrayList<>(listed.values());
      if (unlisted > 0) {
        all.add(new FileProblem("further on", unlisted + " more faults; mend those above first"));
      }
      throw FileProblem.of(all);
    }
  }
}

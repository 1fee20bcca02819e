package org.ttestudio.core.pipeline;

import java.util.Optional;
import java.util.Set;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.schedule.ScheduleFile;

/**
 * What a front end asks of the {@link Pipeline}.
 *
 * @param spec free of errors
 * @param stored a schedule file to use instead of making one
 * @param earlier a schedule whose unchanged flows keep their routes and slots
 * @param mostMoves how many of those flows may move, where that admits more weight
 * @param formats of the device configuration; none if that is not wanted
 * @param onDevices whether to plan for the devices even so, and though the spec states no limits
 */
public record Request(
    Spec spec,
    Settings settings,
    Optional<ScheduleFile> stored,
    Optional<ScheduleFile> earlier,
    int mostMoves,
    Set<Format> formats,
    boolean onDevices) {
  /** For a fresh schedule and its diagnostics. */
  public static Request of(Spec spec, Settings settings) {
    return new Request(spec, settings, Optional.empty(), Optional.empty(), 0, Set.of(), false);
  }

  public Request using(Optional<ScheduleFile> file) {
    return new Request(spec, settings, file, earlier, mostMoves, formats, onDevices);
  }

  public Request keeping(Optional<ScheduleFile> file) {
    return new Request(spec, settings, stored, file, mostMoves, formats, onDevices);
  }

  public Request moving(int most) {
    return new Request(spec, settings, stored, earlier, most, formats, onDevices);
  }

  public Request generating(Set<Format> wanted) {
    return new Request(spec, settings, stored, earlier, mostMoves, wanted, onDevices);
  }

  public Request forDevices() {
    return new Request(spec, settings, stored, earlier, mostMoves, formats, true);
  }
}

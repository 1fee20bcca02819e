package org.ttestudio.ui.scheduling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.EarlierSchedule;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleWriter;

/** A schedule, and whether outputs were made from it. */
record Origin(ScheduledSpec scheduled, ProjectSettings settings) {
  /** These outputs do not tell themselves what they were made from, so a file in them does. */
  private static final Set<Output> STAMPED = Set.of(Output.FAILURES, Output.DIAGRAMS);

  static final String STAMP = ".tte-origin";

  void stamp(List<Output> written, Path folder) throws FileProblem {
    for (Output output : written) {
      if (STAMPED.contains(output)) {
        AtomicFiles.write(output.in(folder).resolve(STAMP), out -> out.write(digest()));
      }
    }
  }

  /** Why an output that exists is not of this schedule, if it is not. */
  Optional<String> mismatch(Output output, Path folder) {
    try {
      if (output == Output.CONFIGURATION) {
        return configurationMismatch(output.in(folder));
      }
      Path stamp = output.in(folder).resolve(STAMP);
      return !STAMPED.contains(output)
              || (Files.exists(stamp) && Files.readString(stamp).strip().equals(digest()))
          ? Optional.empty()
          : Optional.of("it was made from an earlier schedule");
    } catch (FileProblem e) {
      return Optional.of("it is damaged");
    } catch (IOException e) {
      return Optional.of("it cannot be read");
    }
  }

  private Optional<String> configurationMismatch(Path folder) throws FileProblem {
    Optional<String> ofInputs = inputsMismatch(scheduled.spec(), settings, folder);
    if (ofInputs.isPresent()) {
      return ofInputs;
    }
    Schedule schedule = scheduled.schedule();
    EarlierSchedule generated =
        EarlierSchedule.of(new ScheduleFile(folder), scheduled.problem(), schedule.scheme());
    return generated.admitted().size() == schedule.admitted()
            && generated.kept().unmovedIn(schedule).routes().size() == schedule.admitted()
        ? Optional.empty()
        : Optional.of("it holds other routes or slots than the latest schedule");
  }

  /** Whether the spec's configuration was generated from this text, in these formats. */
  static boolean isGenerated(Spec spec, Outputs outputs) {
    try {
      return Output.CONFIGURATION.isIn(outputs.folder())
          && inputsMismatch(
                  spec, outputs.settings(), Output.CONFIGURATION.in(Outputs.path(outputs.folder())))
              .isEmpty();
    } catch (FileProblem e) {
      return false;
    }
  }

  private static Optional<String> inputsMismatch(Spec spec, ProjectSettings settings, Path folder)
      throws FileProblem {
    Manifest manifest = Manifest.read(folder);
    if (!manifest.specSha256().equals(spec.installation().specHash())) {
      return Optional.of("it was generated from another text of the spec");
    }
    return Set.copyOf(manifest.formats())
            .equals(settings.formats().stream().map(Format::id).collect(Collectors.toSet()))
        ? Optional.empty()
        : Optional.of("it was generated in other formats than the project asks for");
  }

  private String digest() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest), UTF_8))) {
        out.write(scheduled.spec().installation().specHash() + " " + settings.mostMoves());
        ScheduleWriter.write(scheduled.problem(), scheduled.schedule(), out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

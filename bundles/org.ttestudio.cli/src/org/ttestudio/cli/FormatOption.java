package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.devices.Format;
import picocli.CommandLine.Option;

/** The option of a command that can judge a spec as {@code generate} would. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      description =
          "Plan for the devices as 'tte generate' would in this format: tables, yang or taprio; may be repeated.")
  private List<Format> formats = new ArrayList<>();

  Request applyTo(Request request) {
    return request.generating(Set.copyOf(formats));
  }
}

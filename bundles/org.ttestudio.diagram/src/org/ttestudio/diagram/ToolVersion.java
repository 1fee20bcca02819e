package org.ttestudio.diagram;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The version of TTE Studio, as the build wrote it into the command's jar or into this bundle. */
public final class ToolVersion {
  private ToolVersion() {}

  public static String current() {
    return Optional.ofNullable(ToolVersion.class.getPackage().getImplementationVersion())
        .or(ToolVersion::ofBundle)
        .orElse("(development)");
  }

  private static Optional<String> ofBundle() {
    try (InputStream in = ToolVersion.class.getResourceAsStream("/META-INF/MANIFEST.MF")) {
      Attributes headers = in == null ? new Attributes() : new Manifest(in).getMainAttributes();
      // Outside OSGi, the manifest may be that of any library.
      return Optional.ofNullable(headers.getValue("Bundle-Version"))
          .filter(
              version ->
                  ToolVersion.class
                      .getPackageName()
                      .equals(headers.getValue("Bundle-SymbolicName")))
          .map(version -> version.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1"));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}

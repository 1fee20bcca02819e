package org.ttestudio.design;

import org.eclipse.core.runtime.Platform;

/** Sirius makes one of these at its start; that is the moment to register the viewpoint. */
public final class Registration {
  public Registration() throws ReflectiveOperationException {
    Class<?> registry =
        Platform.getBundle("org.eclipse.sirius")
            .loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
    registry
        .getMethod("registerFromPlugin", String.class)
        .invoke(
            registry.getMethod("getInstance").invoke(null),
            "org.ttestudio.design/description/tte.odesign");
  }
}

package org.ttestudio.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.ttestudio.dsl.TteRuntimeModule;
import org.ttestudio.dsl.TteStandaloneSetup;

/** Sets the language up with its editor services. */
public class TteIdeSetup extends TteStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new TteRuntimeModule(), new TteIdeModule()));
  }
}

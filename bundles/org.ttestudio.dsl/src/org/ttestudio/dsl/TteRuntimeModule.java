package org.ttestudio.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.ttestudio.dsl.syntax.ValueConverters;
import org.ttestudio.model.spec.SpecPackage;

/** The language's own services. */
public class TteRuntimeModule extends AbstractTteRuntimeModule {
  static {
    // The grammar looks the package up by its URI while the injector is built.
    SpecPackage.eINSTANCE.eClass();
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }
}

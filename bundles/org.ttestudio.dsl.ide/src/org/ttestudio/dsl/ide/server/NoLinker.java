package org.ttestudio.dsl.ide.server;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;

/** The server's resources only carry the text; {@link Documents} has the linked models. */
public class NoLinker implements ILinker {
  @Override
  public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {}
}

package org.ttestudio.ui.diagrams;

import java.util.Optional;
import org.ttestudio.diagram.Focus;
import org.ttestudio.ui.documents.SpecEditor;

/** A view in which a flow or a link can be selected. */
public interface FocusView {
  Optional<SpecEditor> editor();

  Optional<Focus> selected();

  /** Sirius draws the intact network only. */
  boolean showsFallback();
}

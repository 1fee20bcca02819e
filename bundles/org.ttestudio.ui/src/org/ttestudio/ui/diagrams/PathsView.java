package org.ttestudio.ui.diagrams;

import org.ttestudio.ui.Studio;

/** The view that draws the diagrams without Sirius. */
public interface PathsView {
  String ID = Studio.ID + ".diagram";

  /** Turns to the schedule-paths of what is chosen, or to the topology if it has none. */
  void showPaths();
}

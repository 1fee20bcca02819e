package org.ttestudio.ui.tree;

import java.util.List;

/** A line of a {@link LazyTree}. It is made only when it comes into sight. */
public interface Row {
  List<String> cells();

  /** The base name of one of the bundle's icons. */
  String icon();

  default int children() {
    return 0;
  }

  default Row child(int index) {
    throw new IndexOutOfBoundsException(index);
  }
}

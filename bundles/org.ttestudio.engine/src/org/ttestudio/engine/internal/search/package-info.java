/** Improves a schedule by moving frames and exchanging flows. */
@NullMarked
package org.ttestudio.engine.internal.search;

import org.jspecify.annotations.NullMarked;

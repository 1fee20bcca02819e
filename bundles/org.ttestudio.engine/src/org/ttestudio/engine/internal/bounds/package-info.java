/**
 * Proves worst-case delays and backlogs of unscheduled flows. Times and work, which is time on a
 * port's wire, are in picoseconds.
 */
@NullMarked
package org.ttestudio.engine.internal.bounds;

import org.jspecify.annotations.NullMarked;

/** Checks schedules. Shares no logic with the solvers, so that it can catch their faults. */
@NullMarked
package org.ttestudio.engine.verify;

import org.jspecify.annotations.NullMarked;

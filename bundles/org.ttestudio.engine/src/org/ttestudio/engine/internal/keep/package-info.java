/** Schedules around flows that keep their plans. */
@NullMarked
package org.ttestudio.engine.internal.keep;

import org.jspecify.annotations.NullMarked;

/** Routes and schedules a problem. Start at {@link org.ttestudio.engine.Scheduler}. */
@NullMarked
package org.ttestudio.engine;

import org.jspecify.annotations.NullMarked;

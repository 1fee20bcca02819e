/** A schedule to fall back on for each cable and switch that may fail. */
@NullMarked
package org.ttestudio.engine.failure;

import org.jspecify.annotations.NullMarked;

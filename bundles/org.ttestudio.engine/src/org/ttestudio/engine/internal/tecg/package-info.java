/** The time-expanded cyclic graph (TECG), and the search for schedule-paths in it. */
@NullMarked
package org.ttestudio.engine.internal.tecg;

import org.jspecify.annotations.NullMarked;

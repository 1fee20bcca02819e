/** From a request to its answer: the way that every front end takes to the planner. */
@NullMarked
package org.ttestudio.core.pipeline;

import org.jspecify.annotations.NullMarked;

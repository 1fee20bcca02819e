/** Turns the planner's remedies into edits of the spec. */
@NullMarked
package org.ttestudio.core.fixes;

import org.jspecify.annotations.NullMarked;

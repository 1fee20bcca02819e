/** The wording that all front ends share. */
@NullMarked
package org.ttestudio.core.explain;

import org.jspecify.annotations.NullMarked;

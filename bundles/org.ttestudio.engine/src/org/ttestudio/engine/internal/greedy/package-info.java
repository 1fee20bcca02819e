/** Solvers that place one flow after the other and never take one back. */
@NullMarked
package org.ttestudio.engine.internal.greedy;

import org.jspecify.annotations.NullMarked;

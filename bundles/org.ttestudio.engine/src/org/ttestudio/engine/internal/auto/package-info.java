/** The default solver, which combines all the others. */
@NullMarked
package org.ttestudio.engine.internal.auto;

import org.jspecify.annotations.NullMarked;

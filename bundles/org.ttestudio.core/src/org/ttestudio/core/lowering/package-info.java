/** From a valid model to the engine's problem, and to the names that devices use. */
@NullMarked
package org.ttestudio.core.lowering;

import org.jspecify.annotations.NullMarked;

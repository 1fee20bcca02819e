/** Estimates what rounding to a slot costs, and picks one for a spec that states none. */
@NullMarked
package org.ttestudio.core.slots;

import org.jspecify.annotations.NullMarked;

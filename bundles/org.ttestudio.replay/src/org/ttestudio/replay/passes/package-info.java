/** The disturbances that a network must stand, and how all flows are put through them. */
@NullMarked
package org.ttestudio.replay.passes;

import org.jspecify.annotations.NullMarked;

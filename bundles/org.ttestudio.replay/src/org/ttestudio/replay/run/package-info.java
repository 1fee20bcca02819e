/** Moves frames through the cabled devices for one pass, and notes what becomes of them. */
@NullMarked
package org.ttestudio.replay.run;

import org.jspecify.annotations.NullMarked;

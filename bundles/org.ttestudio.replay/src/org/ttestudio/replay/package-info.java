/** Runs frames through the generated files, to prove them. It never sees a schedule. */
@NullMarked
package org.ttestudio.replay;

import org.jspecify.annotations.NullMarked;

/** A device as its files describe it, whatever their format. */
@NullMarked
package org.ttestudio.replay.device;

import org.jspecify.annotations.NullMarked;

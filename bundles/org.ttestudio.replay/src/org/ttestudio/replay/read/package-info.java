/** Reads each format's files as a device would, and names what it does not understand. */
@NullMarked
package org.ttestudio.replay.read;

import org.jspecify.annotations.NullMarked;

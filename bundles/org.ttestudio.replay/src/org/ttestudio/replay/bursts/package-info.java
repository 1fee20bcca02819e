/**
 * Sends the unscheduled flows through the devices, and hunts for their longest delays. Times are in
 * picoseconds.
 */
@NullMarked
package org.ttestudio.replay.bursts;

import org.jspecify.annotations.NullMarked;

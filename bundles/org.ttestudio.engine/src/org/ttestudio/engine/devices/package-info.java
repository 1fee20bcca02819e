/** Fits a schedule to devices that have FIFO queues behind gates, and limits on both. */
@NullMarked
package org.ttestudio.engine.devices;

import org.jspecify.annotations.NullMarked;

/** Assigns queues, and moves frames until the devices' limits are met. */
@NullMarked
package org.ttestudio.engine.internal.devices;

import org.jspecify.annotations.NullMarked;

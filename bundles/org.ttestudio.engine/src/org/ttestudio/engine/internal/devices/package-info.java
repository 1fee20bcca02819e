/** Fits a schedule to the devices' queues, gates, buffers and VLANs. */
@NullMarked
package org.ttestudio.engine.internal.devices;

import org.jspecify.annotations.NullMarked;

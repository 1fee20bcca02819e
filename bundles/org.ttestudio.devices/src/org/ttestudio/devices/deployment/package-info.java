/** What each device has to do, in no particular format. */
@NullMarked
package org.ttestudio.devices.deployment;

import org.jspecify.annotations.NullMarked;

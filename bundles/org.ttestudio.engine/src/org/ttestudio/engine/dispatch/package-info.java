/** Takes a schedule that is made: fits it to the devices, and renews its claims. */
@NullMarked
package org.ttestudio.engine.dispatch;

import org.jspecify.annotations.NullMarked;

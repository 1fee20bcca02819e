/** Schedules specs in the background when they are saved, and marks what does not fit. */
@NullMarked
package org.ttestudio.ui.scheduling;

import org.jspecify.annotations.NullMarked;

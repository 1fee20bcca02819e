/** The line from a running search to whoever waits for it. */
@NullMarked
package org.ttestudio.engine.progress;

import org.jspecify.annotations.NullMarked;

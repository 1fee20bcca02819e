/** The one way from a problem to what the devices will run, stage by stage. */
@NullMarked
package org.ttestudio.engine.planning;

import org.jspecify.annotations.NullMarked;

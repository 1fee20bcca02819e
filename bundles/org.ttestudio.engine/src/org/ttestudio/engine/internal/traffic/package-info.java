/**
 * Admits unscheduled flows under given gates: picks their routes, priorities and slopes, and
 * explains those that it leaves out. Flows are indices into the problem's unscheduled ones.
 */
@NullMarked
package org.ttestudio.engine.internal.traffic;

import org.jspecify.annotations.NullMarked;

/** Pictures of a schedule: as files for Sirius, and as a report in HTML. */
@NullMarked
package org.ttestudio.diagram;

import org.jspecify.annotations.NullMarked;

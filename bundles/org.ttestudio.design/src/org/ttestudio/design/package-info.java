/** The Sirius viewpoint. It needs Sirius only when it runs, and reaches it by reflection. */
@NullMarked
package org.ttestudio.design;

import org.jspecify.annotations.NullMarked;

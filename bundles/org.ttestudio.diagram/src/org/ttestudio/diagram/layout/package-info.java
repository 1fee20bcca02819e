/** The view model that Sirius and the report both draw, and the code that lays it out. */
@NullMarked
package org.ttestudio.diagram.layout;

import org.jspecify.annotations.NullMarked;

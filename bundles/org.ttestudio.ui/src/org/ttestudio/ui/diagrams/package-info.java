/** Shows diagrams in Sirius, where that is installed. */
@NullMarked
package org.ttestudio.ui.diagrams;

import org.jspecify.annotations.NullMarked;

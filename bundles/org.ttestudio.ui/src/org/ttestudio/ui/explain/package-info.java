/** Explanations for the hover and the views: wrapped text in which names and fixes are links. */
@NullMarked
package org.ttestudio.ui.explain;

import org.jspecify.annotations.NullMarked;

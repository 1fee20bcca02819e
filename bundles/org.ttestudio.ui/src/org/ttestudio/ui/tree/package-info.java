/** The lazy tree that the outline and the Schedule view share. */
@NullMarked
package org.ttestudio.ui.tree;

import org.jspecify.annotations.NullMarked;

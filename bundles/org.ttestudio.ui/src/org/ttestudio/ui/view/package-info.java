/** The Schedule view, and the lazy tree that it shares with the outline. */
@NullMarked
package org.ttestudio.ui.view;

import org.jspecify.annotations.NullMarked;

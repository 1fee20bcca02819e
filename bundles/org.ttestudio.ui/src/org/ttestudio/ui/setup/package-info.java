/** Wizards, the perspective and the project settings. */
@NullMarked
package org.ttestudio.ui.setup;

import org.jspecify.annotations.NullMarked;

/** The specs that are open in editors, for the editor itself and for all who follow it. */
@NullMarked
package org.ttestudio.ui.documents;

import org.jspecify.annotations.NullMarked;

/** TTE Studio in the Eclipse workbench. */
@NullMarked
package org.ttestudio.ui;

import org.jspecify.annotations.NullMarked;

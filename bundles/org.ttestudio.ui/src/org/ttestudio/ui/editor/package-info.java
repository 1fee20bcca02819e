/** What the Generic Editor does for .tte files. */
@NullMarked
package org.ttestudio.ui.editor;

import org.jspecify.annotations.NullMarked;

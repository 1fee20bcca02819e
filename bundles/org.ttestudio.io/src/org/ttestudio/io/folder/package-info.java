/** What the writers and the readers of a generated folder both know. */
@NullMarked
package org.ttestudio.io.folder;

import org.jspecify.annotations.NullMarked;

/** A network as it was read from any format, and what all readers share. */
@NullMarked
package org.ttestudio.importing.draft;

import org.jspecify.annotations.NullMarked;

/** Turns other tools' descriptions of a network into a spec. */
@NullMarked
package org.ttestudio.io.importing;

import org.jspecify.annotations.NullMarked;

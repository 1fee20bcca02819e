/** Turns other tools' descriptions of a network into a spec, with a reader for each format. */
@NullMarked
package org.ttestudio.importing;

import org.jspecify.annotations.NullMarked;

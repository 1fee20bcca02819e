/** A reader for the files of each other tool. */
@NullMarked
package org.ttestudio.importing.formats;

import org.jspecify.annotations.NullMarked;

/** Reads text as people save it, and writes files atomically. */
@NullMarked
package org.ttestudio.io.files;

import org.jspecify.annotations.NullMarked;

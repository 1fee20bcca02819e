/** The schedule file. */
@NullMarked
package org.ttestudio.io.schedule;

import org.jspecify.annotations.NullMarked;

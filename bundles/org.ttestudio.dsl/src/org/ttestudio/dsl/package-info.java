/** The .tte language: its grammar, and the entry points that parse and format a spec. */
@NullMarked
package org.ttestudio.dsl;

import org.jspecify.annotations.NullMarked;

/** Findings about a spec, with their place in its text. */
@NullMarked
package org.ttestudio.dsl.diagnostics;

import org.jspecify.annotations.NullMarked;

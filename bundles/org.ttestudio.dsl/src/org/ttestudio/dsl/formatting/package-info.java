/** The standard layout of a spec. */
@NullMarked
package org.ttestudio.dsl.formatting;

import org.jspecify.annotations.NullMarked;

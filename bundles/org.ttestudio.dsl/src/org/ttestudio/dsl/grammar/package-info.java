/** The grammar as data: which word may stand where. */
@NullMarked
package org.ttestudio.dsl.grammar;

import org.jspecify.annotations.NullMarked;

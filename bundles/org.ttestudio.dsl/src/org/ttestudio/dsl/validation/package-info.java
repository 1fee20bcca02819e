/** The rules that a parsed spec must follow. */
@NullMarked
package org.ttestudio.dsl.validation;

import org.jspecify.annotations.NullMarked;

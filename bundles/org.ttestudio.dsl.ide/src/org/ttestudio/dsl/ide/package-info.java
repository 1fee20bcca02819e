/** Sets up Xtext's editor services for the language. */
@NullMarked
package org.ttestudio.dsl.ide;

import org.jspecify.annotations.NullMarked;

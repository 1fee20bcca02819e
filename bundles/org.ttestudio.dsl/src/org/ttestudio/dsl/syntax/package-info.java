/** From text to a linked model, with errors in plain words. */
@NullMarked
package org.ttestudio.dsl.syntax;

import org.jspecify.annotations.NullMarked;

/** The input of the engine: a network and its flows, with times in slots. */
@NullMarked
package org.ttestudio.engine.problem;

import org.jspecify.annotations.NullMarked;

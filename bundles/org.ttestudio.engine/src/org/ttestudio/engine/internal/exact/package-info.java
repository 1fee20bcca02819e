/** The HFS and FCS models for Choco Solver, on the whole problem or on a few of its flows. */
@NullMarked
package org.ttestudio.engine.internal.exact;

import org.jspecify.annotations.NullMarked;

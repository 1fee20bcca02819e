/** What all solvers share. */
@NullMarked
package org.ttestudio.engine.internal;

import org.jspecify.annotations.NullMarked;

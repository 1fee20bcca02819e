/** A checked spec, with the problem that it poses. */
@NullMarked
package org.ttestudio.core;

import org.jspecify.annotations.NullMarked;

/** Says why a flow was rejected. */
@NullMarked
package org.ttestudio.engine.internal.explain;

import org.jspecify.annotations.NullMarked;

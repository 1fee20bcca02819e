/** Why a flow is rejected, as values, and the one place that puts them into words. */
@NullMarked
package org.ttestudio.engine.reasons;

import org.jspecify.annotations.NullMarked;

/**
 * Prices on links and slots, from the Lagrangian relaxation: a proved bound, and what each flow
 * costs.
 */
@NullMarked
package org.ttestudio.engine.internal.prices;

import org.jspecify.annotations.NullMarked;

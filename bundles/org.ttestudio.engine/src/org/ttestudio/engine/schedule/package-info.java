/** The output of the engine: a plan or a rejection for each flow. */
@NullMarked
package org.ttestudio.engine.schedule;

import org.jspecify.annotations.NullMarked;

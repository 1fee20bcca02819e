/** The pipeline that every front end calls: text, model, problem, schedule, diagnostics. */
@NullMarked
package org.ttestudio.core;

import org.jspecify.annotations.NullMarked;

/** The FCS schedulers that Wang et al. compare with (section VII-A). */
@NullMarked
package org.ttestudio.engine.internal.baselines;

import org.jspecify.annotations.NullMarked;

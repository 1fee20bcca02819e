/** The {@code tte} command. */
@NullMarked
package org.ttestudio.cli;

import org.jspecify.annotations.NullMarked;

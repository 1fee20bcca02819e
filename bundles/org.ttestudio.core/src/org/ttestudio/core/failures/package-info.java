/** What each single failure costs, and the files of the fallbacks. */
@NullMarked
package org.ttestudio.core.failures;

import org.jspecify.annotations.NullMarked;

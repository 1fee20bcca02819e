/** What an editor offers on a spec, whichever editor it is. */
@NullMarked
package org.ttestudio.dsl.ide.editing;

import org.jspecify.annotations.NullMarked;

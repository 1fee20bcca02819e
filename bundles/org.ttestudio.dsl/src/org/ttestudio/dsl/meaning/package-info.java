/** What the words of a spec mean: units, defaults and rounding. */
@NullMarked
package org.ttestudio.dsl.meaning;

import org.jspecify.annotations.NullMarked;

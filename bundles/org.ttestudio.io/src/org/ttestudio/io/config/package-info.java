/** The configuration of switches and end systems, in each format. */
@NullMarked
package org.ttestudio.io.config;

import org.jspecify.annotations.NullMarked;

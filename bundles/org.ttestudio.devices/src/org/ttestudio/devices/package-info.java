/** The configuration of switches and end systems, with a writer for each format. */
@NullMarked
package org.ttestudio.devices;

import org.jspecify.annotations.NullMarked;

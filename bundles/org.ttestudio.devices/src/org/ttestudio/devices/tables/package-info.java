/** Plain tables as JSON and CSV, for loaders and for applications. */
@NullMarked
package org.ttestudio.devices.tables;

import org.jspecify.annotations.NullMarked;

/** Shell scripts that set Linux up with ip, bridge and tc. */
@NullMarked
package org.ttestudio.devices.linux;

import org.jspecify.annotations.NullMarked;

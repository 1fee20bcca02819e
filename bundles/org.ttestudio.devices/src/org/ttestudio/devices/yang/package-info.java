/** IEEE 802.1Q and 802.1CB configuration, as YANG data and NETCONF edits. */
@NullMarked
package org.ttestudio.devices.yang;

import org.jspecify.annotations.NullMarked;

/**
 * What the stand-alone IDE needs and a full Eclipse has of its own: a help window, and restarting.
 */
@NullMarked
package org.ttestudio.standalone;

import org.jspecify.annotations.NullMarked;

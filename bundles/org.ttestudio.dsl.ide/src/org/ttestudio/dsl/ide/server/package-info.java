/** Xtext's language server, fed by the same services as the Eclipse editor. */
@NullMarked
package org.ttestudio.dsl.ide.server;

import org.jspecify.annotations.NullMarked;

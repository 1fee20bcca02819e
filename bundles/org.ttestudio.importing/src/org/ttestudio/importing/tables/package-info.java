/** Finds tables of links, flows and nodes in text files and workbooks, and reads them. */
@NullMarked
package org.ttestudio.importing.tables;

import org.jspecify.annotations.NullMarked;

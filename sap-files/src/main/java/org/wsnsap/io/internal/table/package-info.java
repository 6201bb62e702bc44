/** Delimited text, split into rows that know their line. */
@NullMarked
package org.wsnsap.io.internal.table;

import org.jspecify.annotations.NullMarked;

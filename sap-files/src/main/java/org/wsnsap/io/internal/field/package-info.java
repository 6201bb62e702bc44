/** The reader of maps, and the bookkeeping that every reader of a field needs. */
@NullMarked
package org.wsnsap.io.internal.field;

import org.jspecify.annotations.NullMarked;

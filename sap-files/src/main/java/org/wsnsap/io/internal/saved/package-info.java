/** Reads saved plans back, and matches them to their fields. */
@NullMarked
package org.wsnsap.io.internal.saved;

import org.jspecify.annotations.NullMarked;

/** Not API: the default solver's loop, with its limits and its bound. */
@NullMarked
package org.wsnsap.memetic.internal.run;

import org.jspecify.annotations.NullMarked;

/** Not API: the default solver, assembled from the parts in the packages below this one. */
@NullMarked
package org.wsnsap.memetic.internal;

import org.jspecify.annotations.NullMarked;

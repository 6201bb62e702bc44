/** Not API: the search on a large field, in which all threads work on regions of one plan. */
@NullMarked
package org.wsnsap.memetic.internal.regions;

import org.jspecify.annotations.NullMarked;

/** Not API: an objective as a table of costs, exact where it is a sum over sites. */
@NullMarked
package org.wsnsap.memetic.internal.table;

import org.jspecify.annotations.NullMarked;

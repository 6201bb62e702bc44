/**
 * Not API: the search over heads under a table of costs. It proposes plans, and the kernel scores
 * them.
 */
@NullMarked
package org.wsnsap.memetic.internal.heads;

import org.jspecify.annotations.NullMarked;

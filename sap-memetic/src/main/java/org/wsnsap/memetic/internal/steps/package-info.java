/** Not API: the strategy for a problem, and one thread's steps under it. */
@NullMarked
package org.wsnsap.memetic.internal.steps;

import org.jspecify.annotations.NullMarked;

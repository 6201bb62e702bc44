/**
 * Not API: the moves of heads that are priced on the kernel, which sees every objective and
 * constraint.
 */
@NullMarked
package org.wsnsap.memetic.internal.kernel;

import org.jspecify.annotations.NullMarked;

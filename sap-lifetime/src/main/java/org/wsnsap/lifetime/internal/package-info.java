/** Not API: the search for a schedule, and its upper bound. */
@NullMarked
package org.wsnsap.lifetime.internal;

import org.jspecify.annotations.NullMarked;

/** Not API: the running state by which the kernel follows each change. */
@NullMarked
package org.wsnsap.objectives.internal.kernel;

import org.jspecify.annotations.NullMarked;

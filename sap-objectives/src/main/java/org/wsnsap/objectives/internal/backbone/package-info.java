/** The graph of linked heads, and its components. */
@NullMarked
package org.wsnsap.objectives.internal.backbone;

import org.jspecify.annotations.NullMarked;

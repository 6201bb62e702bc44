/** Draws a plan as SVG. */
@NullMarked
package org.wsnsap.draw.internal.picture;

import org.jspecify.annotations.NullMarked;

/** SVG and HTML in which every text is escaped. */
@NullMarked
package org.wsnsap.draw.internal.markup;

import org.jspecify.annotations.NullMarked;

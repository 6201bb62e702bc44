/** The readers of graphs: a class for each format, and each fills in a {@code Graph}. */
@NullMarked
package org.wsnsap.io.internal.links;

import org.jspecify.annotations.NullMarked;

/**
 * Charts as plain SVG. They need no display and no fonts on the machine that draws them, and the
 * same numbers give the same bytes.
 */
@NullMarked
package org.wsnsap.draw.internal.chart;

import org.jspecify.annotations.NullMarked;

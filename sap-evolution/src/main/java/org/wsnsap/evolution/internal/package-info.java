/** Not API: the threads, the clock and the history of a run, which other loops can use too. */
@NullMarked
package org.wsnsap.evolution.internal;

import org.jspecify.annotations.NullMarked;

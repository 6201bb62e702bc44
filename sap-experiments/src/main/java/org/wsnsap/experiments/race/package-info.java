/** Solvers on one clock: ours, and what a Java user would pick instead. */
@NullMarked
package org.wsnsap.experiments.race;

import org.jspecify.annotations.NullMarked;

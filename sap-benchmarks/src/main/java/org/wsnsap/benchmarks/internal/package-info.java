/** What the benchmarks share with the experiments. It is not API. */
@NullMarked
package org.wsnsap.benchmarks.internal;

import org.jspecify.annotations.NullMarked;

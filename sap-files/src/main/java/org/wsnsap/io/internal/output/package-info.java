/** All that is written: a class for each result in each format, and the atomic write. */
@NullMarked
package org.wsnsap.io.internal.output;

import org.jspecify.annotations.NullMarked;

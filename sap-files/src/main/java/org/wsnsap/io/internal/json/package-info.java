/** JSON streamed within limits, with errors that name their line. */
@NullMarked
package org.wsnsap.io.internal.json;

import org.jspecify.annotations.NullMarked;

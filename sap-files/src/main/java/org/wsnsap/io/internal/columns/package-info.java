/** Which column holds what, from the names in a header and from the user's word. */
@NullMarked
package org.wsnsap.io.internal.columns;

import org.jspecify.annotations.NullMarked;

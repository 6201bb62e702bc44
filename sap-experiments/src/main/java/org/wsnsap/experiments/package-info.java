/** The experiments behind the manual's figures. */
@NullMarked
package org.wsnsap.experiments;

import org.jspecify.annotations.NullMarked;

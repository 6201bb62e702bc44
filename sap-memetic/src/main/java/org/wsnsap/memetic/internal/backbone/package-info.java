/** The search for plans with a backbone, with redundancy, or with both. */
@NullMarked
package org.wsnsap.memetic.internal.backbone;

import org.jspecify.annotations.NullMarked;

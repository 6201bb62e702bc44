/** Not API: set covering, to which a problem comes down where every site needs a head. */
@NullMarked
package org.wsnsap.memetic.internal.cover;

import org.jspecify.annotations.NullMarked;

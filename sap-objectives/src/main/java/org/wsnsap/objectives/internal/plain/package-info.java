/** Not API: the parts of the plain scorer, which works straight from the definitions. */
@NullMarked
package org.wsnsap.objectives.internal.plain;

import org.jspecify.annotations.NullMarked;

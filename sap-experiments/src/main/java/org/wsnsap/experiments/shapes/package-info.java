/** Objectives that are no sum over sites, in the library and in a user's own loop. */
@NullMarked
package org.wsnsap.experiments.shapes;

import org.jspecify.annotations.NullMarked;

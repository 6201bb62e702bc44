/**
 * Not API: the four kinds of term behind the factories of {@link org.wsnsap.objectives.Objective}.
 */
@NullMarked
package org.wsnsap.objectives.internal.term;

import org.jspecify.annotations.NullMarked;

/** Not API: each constraint as one class, and what they ask of a solver together. */
@NullMarked
package org.wsnsap.objectives.internal.constraint;

import org.jspecify.annotations.NullMarked;

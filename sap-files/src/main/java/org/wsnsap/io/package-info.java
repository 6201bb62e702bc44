/**
 * Reads fields from the files that people have, and writes plans for them to see and use. Start at
 * {@link org.wsnsap.io.FieldReader} and {@link org.wsnsap.io.PlanWriter}.
 */
@NullMarked
package org.wsnsap.io;

import org.jspecify.annotations.NullMarked;

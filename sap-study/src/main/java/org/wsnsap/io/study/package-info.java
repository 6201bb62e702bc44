/** Runs studies from their specs. Start at {@link org.wsnsap.io.study.StudyRunner}. */
@NullMarked
package org.wsnsap.io.study;

import org.jspecify.annotations.NullMarked;

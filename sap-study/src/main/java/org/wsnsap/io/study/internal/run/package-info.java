/**
 * Takes a study from its spec to a finished folder. {@link
 * org.wsnsap.io.study.internal.run.StudyExecution} leads.
 */
@NullMarked
package org.wsnsap.io.study.internal.run;

import org.jspecify.annotations.NullMarked;

/** Reads a study's spec, and expands its lists into instances and settings. */
@NullMarked
package org.wsnsap.io.study.internal.spec;

import org.jspecify.annotations.NullMarked;

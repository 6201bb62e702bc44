/** The results folder, format 1: its lock, its manifest, and the rows of its two journals. */
@NullMarked
package org.wsnsap.io.study.internal.folder;

import org.jspecify.annotations.NullMarked;

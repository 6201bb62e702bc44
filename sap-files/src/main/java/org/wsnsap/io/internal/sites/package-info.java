/**
 * The readers of sites with positions, a class for each format. {@code SiteFile} picks one by the
 * content of the file, and each hands its sites to {@code Sites}.
 */
@NullMarked
package org.wsnsap.io.internal.sites;

import org.jspecify.annotations.NullMarked;

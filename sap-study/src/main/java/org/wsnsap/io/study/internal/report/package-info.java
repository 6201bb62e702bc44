/** What a finished study shows, and the tables and the page that show it. */
@NullMarked
package org.wsnsap.io.study.internal.report;

import org.jspecify.annotations.NullMarked;

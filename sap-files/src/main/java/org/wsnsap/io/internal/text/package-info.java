/** Text as people save it: encodings, lines, numbers, and the messages that point into a file. */
@NullMarked
package org.wsnsap.io.internal.text;

import org.jspecify.annotations.NullMarked;

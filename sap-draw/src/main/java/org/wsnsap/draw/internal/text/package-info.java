/** Numbers, phrases and tables as text for people, whatever the locale. */
@NullMarked
package org.wsnsap.draw.internal.text;

import org.jspecify.annotations.NullMarked;

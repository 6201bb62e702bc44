/** XML, streamed without resolving entities or fetching anything. */
@NullMarked
package org.wsnsap.io.internal.xml;

import org.jspecify.annotations.NullMarked;

/**
 * How long a network's batteries last. {@link org.wsnsap.lifetime.Lifetime} finds a {@link
 * org.wsnsap.lifetime.Schedule} or runs a baseline, and the {@link org.wsnsap.lifetime.Simulator}
 * scores a protocol of your own on the same terms.
 */
@NullMarked
package org.wsnsap.lifetime;

import org.jspecify.annotations.NullMarked;

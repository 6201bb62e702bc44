/**
 * Not API: small parts that every layer of the default solver uses. The layers are, from the bottom
 * up: support, cover, heads, kernel, backbone, bound, steps, regions and run.
 */
@NullMarked
package org.wsnsap.memetic.internal.support;

import org.jspecify.annotations.NullMarked;

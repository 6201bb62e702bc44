/**
 * Turns the options of {@code sap solve}, as text, into a field, a problem and a solver. The
 * command and a study's spec both come through here, so they mean the same by the same words.
 */
@NullMarked
package org.wsnsap.options.internal;

import org.jspecify.annotations.NullMarked;

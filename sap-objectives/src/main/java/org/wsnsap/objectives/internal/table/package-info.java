/**
 * Not API: the table of costs, and the rule for a member's mode. The searches, the lower bound, the
 * integer program and lifetimes all take them from here.
 */
@NullMarked
package org.wsnsap.objectives.internal.table;

import org.jspecify.annotations.NullMarked;

package org.wsnsap.io.internal.output;

/**
 * Something to try after an infeasible plan.
 *
 * @param purpose what it does, as in "To find the fewest heads that are enough"
 * @param command the whole line to type
 */
public record NextStep(String purpose, String command) {}

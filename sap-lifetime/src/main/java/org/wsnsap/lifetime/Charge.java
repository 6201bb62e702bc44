package org.wsnsap.lifetime;

/**
 * What the batteries hold after some rounds. Sites on mains are left out; if all are, both amounts
 * are 0.
 *
 * @param rounds the rounds completed so far
 * @param totalJoules in all the batteries together
 * @param leastJoules in the emptiest one
 */
public record Charge(long rounds, double totalJoules, double leastJoules) {}

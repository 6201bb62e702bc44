package org.wsnsap.objectives;

import java.util.List;

/**
 * A constraint that a plan breaks.
 *
 * @param constraint {@code minCoverage}, {@code maxHeads}, {@code maxClusterSize}, {@code
 *     mustBeHead}, {@code neverHead}, {@code mustBeAwake}, {@code redundancy}, {@code connected} or
 *     {@code gateways}
 * @param message what is wrong, naming the first few sites by their ids
 * @param sites all the sites at fault: those unserved, the heads, the heads of clusters that are
 *     too large, those that break a rule, members that lack heads, or heads that are cut off
 */
public record Violation(String constraint, String message, List<Integer> sites) {
  /** Copies the sites. */
  public Violation {
    sites = List.copyOf(sites);
  }
}

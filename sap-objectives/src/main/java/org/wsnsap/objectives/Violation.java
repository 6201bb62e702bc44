package org.wsnsap.objectives;

import java.util.List;

/**
 * A constraint that a plan breaks.
 *
 * @param constraint {@code minCoverage}, {@code maxHeads}, {@code heads}, {@code maxClusterSize},
 *     {@code mustBeHead}, {@code neverHead}, {@code mustBeAwake}, {@code redundancy}, {@code
 *     connected}, {@code gateways}, {@code atMost} or {@code atLeast}
 * @param message what is wrong, naming the first few sites by their ids, or the limit and the value
 * @param sites all the sites at fault: those unserved, the heads, the heads of clusters that are
 *     too large, those that break a rule, members that lack heads, or heads that are cut off. A
 *     limit has none
 */
public record Violation(String constraint, String message, List<Integer> sites) {
  /** Copies the sites. */
  public Violation {
    sites = List.copyOf(sites);
  }
}

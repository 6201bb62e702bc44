package org.wsnsap.exact;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.memetic.internal.bound.RoundDown;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;

/**
 * The states of all sites, with their costs from the objective's sums over sites.
 *
 * @param leastTotal the sum of each site's least cost, which no plan of these states is below
 * @param smallestCost the least size of a cost that is not 0; or 0, if all are
 * @param medianCost the median size of those costs
 */
record CostTable(
    List<SiteStates> sites,
    boolean hasStrays,
    double leastTotal,
    double smallestCost,
    double medianCost) {
  static CostTable of(Problem problem, LinearWeights weights) {
    SiteStates.Builder builder = new SiteStates.Builder(problem, weights);
    List<SiteStates> sites =
        IntStream.range(0, problem.field().size()).mapToObj(builder::of).toList();
    BigDecimal least = BigDecimal.ZERO;
    for (int site = 0; site < sites.size(); site++) {
      int skipped = problem.constraints().allows(site, Mode.HEAD) ? 0 : 1;
      least = least.add(new BigDecimal(sites.get(site).costs().skip(skipped).min().orElse(0)));
    }
    double[] sizes =
        sites.stream()
            .flatMapToDouble(SiteStates::costs)
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return new CostTable(
        sites,
        sites.stream().flatMap(site -> site.states().stream()).anyMatch(SiteStates.State::isStray),
        RoundDown.of(least),
        sizes.length == 0 ? 0 : sizes[0],
        sizes.length == 0 ? 0 : sizes[sizes.length / 2]);
  }

  /** Returns the number of states of all sites together, being a head aside. */
  int states() {
    return sites.stream().mapToInt(site -> site.states().size()).sum();
  }
}

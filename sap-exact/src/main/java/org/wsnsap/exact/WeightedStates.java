package org.wsnsap.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
record WeightedStates(
    List<SiteStates> sites,
    boolean hasStrays,
    double leastTotal,
    double smallestCost,
    double medianCost) {
  /** Returns the table of a problem, unless it has more than so many states. */
  static Optional<WeightedStates> of(Scope scope, int mostStates, Stop stop) {
    SiteStates.Builder builder = new SiteStates.Builder(scope);
    List<SiteStates> sites = new ArrayList<>();
    long states = 0;
    for (int site = 0; site < scope.sites() && states <= mostStates; site++) {
      sites.add(builder.of(site));
      states += sites.get(site).states().size();
      stop.abandonIfDue(sites.size());
    }
    return states > mostStates ? Optional.empty() : Optional.of(of(scope.problem(), sites));
  }

  private static WeightedStates of(Problem problem, List<SiteStates> sites) {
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
    return new WeightedStates(
        sites,
        sites.stream().flatMap(site -> site.states().stream()).anyMatch(SiteStates.State::isStray),
        RoundDown.of(least),
        sizes.length == 0 ? 0 : sizes[0],
        sizes.length == 0 ? 0 : sizes[sizes.length / 2]);
  }
}

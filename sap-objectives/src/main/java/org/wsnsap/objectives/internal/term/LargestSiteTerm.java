package org.wsnsap.objectives.internal.term;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.internal.kernel.LargestCost;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** The largest cost of any site. */
public record LargestSiteTerm(String name, ToDoubleFunction<Site> cost) implements Term {

  @Override
  public double inFull(NetworkView network) {
    SiteCursor site = new SiteCursor(network);
    return IntStream.range(0, network.field().size())
        .mapToDouble(index -> costOf(site.at(index)))
        .max()
        .orElseThrow();
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    SiteCursor site = new SiteCursor(network.clusters());
    LargestCost table = new LargestCost(network.field().size());
    return network
        .clusters()
        .watchSites(new LocalCosts(index -> costOf(site.at(index)), table, largest -> largest));
  }

  @Override
  public Optional<Objective> excessBeyond(double level, boolean isUpper, Field field) {
return isUpper ? Optional.of(Objective.sumOverSites(name, site -> Term.excess(costOf(site), level))) : Optional.empty();
}

/** Returns the number of sites whose cost, times a weight, is at least a level. */
public Objective countFrom(double weight, double level) {
  return Objective.sumOverSites(name, site -> weight * costOf(site) >= level ? 1 : 0);
}

/** Returns the sum of the same costs. */
  public Objective asPlainSum() {
    return Objective.sumOverSites(name, cost);
  }

  private double costOf(Site site) {
    return Term.check(this, cost.applyAsDouble(site));
  }
}

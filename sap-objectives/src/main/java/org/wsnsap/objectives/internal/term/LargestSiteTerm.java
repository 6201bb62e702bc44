package org.wsnsap.objectives.internal.term;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;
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
    return isUpper
        ? Optional.of(Objective.sumOverSites(name, site -> Term.excess(costOf(site), level)))
        : Optional.empty();
  }

  /** Returns a problem's F as such a term, if it is one with a positive weight and no other. */
  public static Optional<LargestSiteTerm> alone(Problem problem) {
    List<WeightedSum.Entry> terms = TermSum.weighted(problem.terms());
    if (terms.size() == 1
        && terms.get(0).weight() > 0
        && terms.get(0).objective() instanceof LargestSiteTerm term) {
      double weight = terms.get(0).weight();
      return Optional.of(new LargestSiteTerm(term.name, site -> weight * term.costOf(site)));
    }
    return Optional.empty();
  }

  /** Returns the number of sites that cost at least so much, and if wanted of those unserved. */
  public Objective countFrom(double level, boolean withUnserved) {
    return Objective.sumOverSites(
        name, site -> costOf(site) >= level || (withUnserved && !site.served()) ? 1 : 0);
  }

  /** Returns the sum of the same costs. */
  public Objective asPlainSum() {
    return Objective.sumOverSites(name, cost);
  }

  private double costOf(Site site) {
    return Term.check(this, cost.applyAsDouble(site));
  }
}

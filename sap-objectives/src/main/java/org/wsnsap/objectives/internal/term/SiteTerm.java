package org.wsnsap.objectives.internal.term;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** A cost for each site, summed. */
public record SiteTerm(String name, ToDoubleFunction<Site> cost, Objective.Finish finish)
    implements Term {
  /** The finish of a plain sum. */
  public static final Objective.Finish SUM = (sum, counts) -> sum;

  /** The finish of a mean over all sites. */
  public static final Objective.Finish MEAN = (sum, counts) -> sum / counts.sites();

  /** Returns whether the value is a fixed multiple of the sum, and so a table of costs. */
  public boolean isLinear() {
    return finish.equals(SUM) || finish.equals(MEAN);
  }

  @Override
  public double inFull(NetworkView network) {
    SiteCursor site = new SiteCursor(network);
    ExactSum sum = new ExactSum();
    for (int index = 0; index < network.field().size(); index++) {
      sum.add(costOf(site.at(index)));
    }
    return finish.value(sum.value(), network.counts());
  }

  @Override
  public IncrementalState follow(Network network, Supplier<Clusters> kept) {
    Clusters clusters = kept.get();
    SiteCursor site = new SiteCursor(clusters);
    return new LocalCosts(
        clusters.watchSites(),
        index -> costOf(site.at(index)),
        new CostTotal.Sum(network.field().size()),
        total -> finish.value(total, network.counts()));
  }

  double costOf(Site site) {
    return Term.check(this, cost.applyAsDouble(site));
  }
}

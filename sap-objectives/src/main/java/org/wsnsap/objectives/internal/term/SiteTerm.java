package org.wsnsap.objectives.internal.term;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** A cost for each site, summed. */
public record SiteTerm(String name, ToDoubleFunction<Site> cost, Objective.Finish finish)
    implements Term {
  /** The finish that leaves a total as it is. */
  public static final Objective.Finish UNCHANGED = (sum, counts) -> sum;

  /** The finish of a mean over all sites. */
  public static final Objective.Finish MEAN = (sum, counts) -> sum / counts.sites();

  /** Returns whether the value is a fixed multiple of the sum, and so a table of costs. */
  public boolean isLinear() {
    return finish.equals(UNCHANGED) || finish.equals(MEAN);
  }

  /** Returns the sum of the same costs, with no finish. */
  public SiteTerm asPlainSum() {
    return new SiteTerm(name, cost, UNCHANGED);
  }

  @Override
  public double inFull(NetworkView network) {
    SiteCursor site = new SiteCursor(network);
    DoubleStream costs =
        IntStream.range(0, network.field().size()).mapToDouble(index -> costOf(site.at(index)));
    return finish.value(ExactSum.of(costs), network.counts());
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    Clusters clusters = network.clusters();
    SiteCursor site = new SiteCursor(clusters);
    return clusters.watchSites(
        new LocalCosts(
            index -> costOf(site.at(index)),
            new CostTotal.Sum(network.field().size()),
            total -> finish.value(total, clusters.counts())));
  }

  double costOf(Site site) {
    return Term.check(this, cost.applyAsDouble(site));
  }
}

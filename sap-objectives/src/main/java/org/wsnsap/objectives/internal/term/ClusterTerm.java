package org.wsnsap.objectives.internal.term;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** A cost for each cluster: their sum, or the largest. */
public record ClusterTerm(
    String name, ToDoubleFunction<Cluster> cost, boolean largest, Objective.Finish finish)
    implements Term {
  @Override
  public double inFull(NetworkView network) {
    ClusterCursor cluster = new ClusterCursor(network);
    ExactSum sum = new ExactSum();
    double most = Double.NEGATIVE_INFINITY;
    for (int site = 0; site < network.field().size(); site++) {
      if (network.mode(site) == Mode.HEAD) {
        double value = costOf(cluster.at(site));
        sum.add(value);
        most = Math.max(most, value);
      }
    }
    return finish.value(largest ? most : sum.value(), network.counts());
  }

  @Override
  public IncrementalState follow(Network network, Supplier<Clusters> kept) {
    Clusters clusters = kept.get();
    ClusterCursor cluster = new ClusterCursor(clusters);
    int size = network.field().size();
    double none = largest ? Double.NEGATIVE_INFINITY : 0;
    return new LocalCosts(
        clusters.watchClusters(),
        site -> clusters.headOf(site) == site ? costOf(cluster.at(site)) : none,
        largest ? new CostTotal.Largest(size) : new CostTotal.Sum(size),
        total -> finish.value(total, network.counts()));
  }

  private double costOf(Cluster cluster) {
    return Term.check(this, cost.applyAsDouble(cluster));
  }
}

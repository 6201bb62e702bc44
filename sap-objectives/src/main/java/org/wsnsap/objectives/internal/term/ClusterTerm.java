package org.wsnsap.objectives.internal.term;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.kernel.LargestCost;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** A cost for each cluster: their sum, or the largest. */
public record ClusterTerm(
    String name, ToDoubleFunction<Cluster> cost, boolean largest, Objective.Finish finish)
    implements Term {

  @Override
  public double inFull(NetworkView network) {
    ClusterCursor cluster = new ClusterCursor(network);
    DoubleStream costs =
        IntStream.range(0, network.field().size())
            .filter(site -> network.mode(site) == Mode.HEAD)
            .mapToDouble(head -> costOf(cluster.at(head)));
    return finish.value(largest ? costs.max().orElseThrow() : ExactSum.of(costs), network.counts());
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    Clusters clusters = network.clusters();
    ClusterCursor cluster = new ClusterCursor(clusters);
    int size = network.field().size();
    double none = largest ? Double.NEGATIVE_INFINITY : 0;
    return clusters.watchClusters(
        new LocalCosts(
            site -> clusters.headOf(site) == site ? costOf(cluster.at(site)) : none,
            largest ? new LargestCost(size) : new CostTotal.Sum(size),
            total -> finish.value(total, clusters.counts())));
  }

  @Override
  public Optional<Objective> excessBeyond(double level, boolean isUpper, Field field) {
    return largest && isUpper && finish.equals(SiteTerm.UNCHANGED)
        ? Optional.of(
            Objective.sumOverClusters(name, cluster -> Term.excess(costOf(cluster), level)))
        : Optional.empty();
  }

  private double costOf(Cluster cluster) {
    return Term.check(this, cost.applyAsDouble(cluster));
  }
}

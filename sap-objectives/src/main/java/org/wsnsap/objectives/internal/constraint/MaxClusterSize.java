package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.LocalCosts;

/** No head has more than so many members. Each member too many is a unit of violation. */
record MaxClusterSize(Field field, int most) implements Constraint {
  @Override
  public String name() {
    return "maxClusterSize";
  }

  @Override
  public double inFull(NetworkView network) {
    return IntStream.range(0, field.size()).map(head -> tooMany(network, head)).sum();
  }

  private int tooMany(NetworkView network, int head) {
    return Math.max(0, network.clusterSize(head) - most);
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    Clusters clusters = network.clusters();
    return clusters.watchClusters(
        new LocalCosts(
            head -> tooMany(clusters, head), new CostTotal.Sum(field.size()), total -> total));
  }

  /** A site is unserved or a member too many, never both, and the coverage has counted it. */
  @Override
  public int mostUnitsPerSite() {
    return 0;
  }

  @Override
  public List<Violation> violations(NetworkView network) {
    return Faults.of(
        name(),
        "the most members in a cluster is " + most + ", and these heads have more",
        network,
        head -> tooMany(network, head) > 0);
  }

  @Override
  public boolean canBind() {
    Neighbours neighbours = field.neighbours();
    return most < field.size()
        && IntStream.range(0, field.size())
            .anyMatch(site -> neighbours.end(site) - neighbours.first(site) > most);
  }

  @Override
  public boolean stateIn(Requirements.Builder requirements) {
    requirements.clusterSize(most);
    return true;
  }
}

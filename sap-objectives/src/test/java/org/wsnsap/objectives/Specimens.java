package org.wsnsap.objectives;

import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.catalog.SitingCosts;

/** An objective written in each of the ways that there are. */
final class Specimens {
  /** Costs of both signs and many magnitudes, which a rounding sum would not survive. */
  static final Objective SITE_SUM = Objective.sumOverSites("site-sum", Specimens::siteCost);

  static final Objective CLUSTER_SUM =
      Objective.sumOverClusters("cluster-sum", Specimens::clusterCost);

  static final List<Objective> ALL =
      List.of(
          Objective.ofCounts(
              "counts", counts -> (counts.overlaps() - 0.3 * counts.asleep()) / counts.heads()),
          SITE_SUM,
          Objective.meanOverSites("site-mean", Specimens::siteCost),
          Objective.sumOverSites(
              "site-finish", Specimens::siteCost, (sum, counts) -> sum / counts.heads()),
          CLUSTER_SUM,
          Objective.sumOverClusters(
              "cluster-finish", Specimens::clusterCost, (sum, counts) -> sum / counts.heads()),
          Objective.largestOverClusters("largest", Specimens::clusterCost),
          Objective.largestOverClusters(
              "largest-finish",
              cluster -> -1.0 - cluster.size(),
              (most, counts) -> most / counts.heads()),
          Objective.largestOverSites("site-largest", Specimens::siteCost),
          Objective.sumOverHeadPairs("pair-sum", Specimens::pairValue),
          Objective.smallestOverHeadPairs("pair-smallest", Specimens::pairValue),
          Objective.ratio("ratio", SITE_SUM, SitingCosts.HEADS),
          Objective.of(
              "function",
              Math::hypot,
              CLUSTER_SUM,
              Objective.incremental("inner", Specimens::headNumbers, HeadNumbers::new)),
          Objective.ofNetwork(
              "network",
              network -> network.clusterSize(0) + network.distanceToHead(0) + network.headOf(0)),
          Objective.incremental("own-state", Specimens::headNumbers, HeadNumbers::new));

  private Specimens() {}

  private static double siteCost(Site site) {
    double cost = site.served() ? site.distanceToHead() + 0.1 * site.head() : -0.7;
    return (cost + site.mode().digit()) * Math.pow(1000, site.index() % 5 - 2);
  }

  private static double pairValue(int first, int second) {
    return 0.1 * ((7 * first + 3 * second) % 11 - 4);
  }

  private static double clusterCost(Cluster cluster) {
    double cost = -0.3 * cluster.head();
    for (int i = 0; i < cluster.size(); i++) {
      cost += siteCost(cluster.member(i));
    }
    return cost;
  }

  /** Returns the sum of the heads' numbers, counted from 1. */
  static double headNumbers(NetworkView network) {
    return IntStream.range(0, network.field().size())
        .map(site -> network.mode(site) == Mode.HEAD ? site + 1 : 0)
        .sum();
  }

  /** Keeps {@link #headNumbers} up to date. */
  static class HeadNumbers implements IncrementalState {
    private double sum;

    HeadNumbers(NetworkView network) {
      sum = headNumbers(network);
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      sum += (site + 1) * ((to == Mode.HEAD ? 1 : 0) - (from == Mode.HEAD ? 1 : 0));
    }

    @Override
    public double value() {
      return sum;
    }
  }
}

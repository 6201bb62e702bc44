package org.wsnsap.experiments.shapes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.RadioModel;

/**
 * Each shape as a researcher would write it with the factories over sites, clusters and the whole
 * network. Older releases run this class too, so statements with later factories go in another.
 */
public final class GeneralStatements {
  private GeneralStatements() {}

  /** Returns a shape's objective on a field. */
  public static Objective of(Shape shape, Field field) {
    double[] battery = Shape.batteries(field);
    double[] demand = Shape.demands(field);
    return switch (shape) {
      case WORST_CLUSTER -> worstCluster(battery);
      case BALANCE -> WeightedSum.of(1, ClusterShape.IMBALANCE).plus(1, ClusterShape.MEAN_DISTANCE);
      case LARGEST_LOAD -> Objective.largestOverClusters("load", cluster -> load(cluster, demand));
      case FIRST_DEATH ->
          WeightedSum.of(
              -1,
              new RadioModel(field, Shape.BASE_STATION, Shape.PACKET_BITS)
                  .roundsUntilFirstEmpty(site -> battery[site]));
      case CONGESTION ->
          Objective.sumOverClusters(
              "congestion",
              cluster -> distance(cluster) + Math.pow(load(cluster, demand), 2) / 100);
      case RATIO -> Objective.ofNetwork("ratio", network -> ratio(network, battery));
      case SEPARATION -> separation(Shape.distances(field));
      case LATTICE -> lattice(field);
    };
  }

  private static Objective worstCluster(double[] battery) {
    double all = Arrays.stream(battery).sum();
    Objective widest =
        Objective.largestOverClusters(
            "widest", cluster -> distance(cluster) / Math.max(1, cluster.size()));
    Objective charge =
        Objective.sumOverSites(
            "charge",
            (Site site) -> site.mode() == Mode.HEAD ? battery[site.index()] : 0,
            (ofHeads, counts) -> all / ofHeads);
    return WeightedSum.of(0.5, widest).plus(0.5, charge);
  }

  private static double distance(Cluster cluster) {
    double sum = 0;
    for (int i = 0; i < cluster.size(); i++) {
      sum += cluster.member(i).distanceToHead();
    }
    return sum;
  }

  private static double load(Cluster cluster, double[] demand) {
    double load = demand[cluster.head()];
    for (int i = 0; i < cluster.size(); i++) {
      load += demand[cluster.member(i).index()];
    }
    return load;
  }

  private static double ratio(NetworkView network, double[] battery) {
    double distance = 0;
    double charge = 0;
    for (int site = 0; site < battery.length; site++) {
      distance += network.distanceToHead(site);
      charge += network.mode(site) == Mode.HEAD ? battery[site] : 0;
    }
    return distance / charge;
  }

  private static Objective separation(double[][] between) {
    return Objective.ofNetwork(
        "separation",
        network -> {
          int[] heads = new int[network.counts().heads()];
          int found = 0;
          double distance = 0;
          double least = Double.POSITIVE_INFINITY;
          for (int site = 0; site < between.length; site++) {
            distance += network.distanceToHead(site);
            if (network.mode(site) == Mode.HEAD) {
              for (int i = 0; i < found; i++) {
                least = Math.min(least, between[site][heads[i]]);
              }
              heads[found++] = site;
            }
          }
          return distance / least;
        });
  }

  private static Objective lattice(Field field) {
    Point[] points = Shape.lattice(field);
    int[][] sensed = Shape.sensed(field, points);
    return Objective.incremental(
        "lattice",
        network -> new Sensing(network, sensed, points.length).value(),
        network -> new Sensing(network, sensed, points.length));
  }

  private static final class Sensing implements IncrementalState {
    private final int[][] sensed;
    private final int[] sensors;
    private int cost;

    Sensing(NetworkView network, int[][] sensed, int points) {
      this.sensed = sensed;
      sensors = new int[points];
      cost = points;
      IntStream.range(0, sensed.length)
          .forEach(site -> changed(site, Mode.ASLEEP, network.mode(site)));
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      if (from == Mode.ASLEEP && to != Mode.ASLEEP) {
        cost += Shape.AWAKE_COST;
        for (int point : sensed[site]) {
          cost -= sensors[point]++ == 0 ? 1 : 0;
        }
      } else if (from != Mode.ASLEEP && to == Mode.ASLEEP) {
        cost -= Shape.AWAKE_COST;
        for (int point : sensed[site]) {
          cost += --sensors[point] == 0 ? 1 : 0;
        }
      }
    }

    @Override
    public double value() {
      return cost;
    }
  }
}

package org.wsnsap.experiments.shapes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/**
 * Swaps a head for another site, and scores the whole plan again in one pass over the sites. Only
 * the sites that lost their head look at all heads. A rise is measured as a share of the value.
 */
final class HeadLoop extends OwnLoop {
  /** The rise for each site out of range, which the formulas count in its nearest cluster. */
  private static final double PENALTY = 0.02;

  // The first and last temperature, as shares of the value per cluster. Of six pairs tried in short
  // runs on the rows of shapes.csv, this was among the best two.
  private static final double HOT = 0.3;
  private static final double COLD = 0.003;

  private final Shape shape;
  private final double range;
  private final double[] battery;
  private final double allBatteries;
  private final double[] demand;
  private final double[] toBase;

  // For each cluster: its head, and the totals of the last pass.
  private final int[] heads;
  private final int[] members;
  private final double[] length;
  private final double[] load;

  // For each site: its cluster and the distance to its head, in the plan and in the last pass.
  private int[] cluster;
  private double[] link;
  private int[] triedCluster;
  private double[] triedLink;
  private int triedUnserved;

  private double value;
  private int unserved;
  private int[] bestHeads;
  private double bestValue = Double.POSITIVE_INFINITY;

  HeadLoop(Shape shape, Field field, int count, long seed) {
    super(field, seed);
    int sites = field.size();
    this.shape = shape;
    range = field.longRange();
    battery = Shape.batteries(field);
    allBatteries = Arrays.stream(battery).sum();
    demand = Shape.demands(field);
    toBase = new double[sites];
    Arrays.setAll(toBase, site -> field.distance(site, Shape.BASE_STATION));
    heads = new PermutationSampler(random, sites, count).sample();
    bestHeads = heads.clone();
    members = new int[count];
    length = new double[count];
    load = new double[count];
    cluster = new int[sites];
    link = new double[sites];
    triedCluster = new int[sites];
    triedLink = new double[sites];
    // Every site starts in cluster 0, and so looks at all heads.
    keep(score(0));
  }

  @Override
  void step(double progress) {
    int moved = random.nextInt(heads.length);
    int old = heads[moved];
    int site = siteNear(old);
    if (heads[cluster[site]] == site) {
      return;
    }
    heads[moved] = site;
    double tried = score(moved);
    double rise = (tried - value) / Math.abs(value) + PENALTY * (triedUnserved - unserved);
    if (accepts(rise * heads.length, HOT, COLD, progress)) {
      keep(tried);
    } else {
      heads[moved] = old;
    }
  }

  private void keep(double tried) {
    int[] formerCluster = cluster;
    cluster = triedCluster;
    triedCluster = formerCluster;
    double[] formerLink = link;
    link = triedLink;
    triedLink = formerLink;
    value = tried;
    unserved = triedUnserved;
    if (unserved == 0 && value < bestValue) {
      bestValue = value;
      bestHeads = heads.clone();
    }
  }

  private double score(int moved) {
    Arrays.fill(members, -1); // The pass counts the head too.
    Arrays.fill(length, 0);
    Arrays.fill(load, 0);
    triedUnserved = 0;
    double[] fromNewHead = distance[heads[moved]];
    for (int site = 0; site < link.length; site++) {
      int own = cluster[site];
      double least = link[site];
      if (own == moved) {
        own = nearestCluster(site);
        least = distance[heads[own]][site];
      } else if (fromNewHead[site] < least) {
        own = moved;
        least = fromNewHead[site];
      }
      triedCluster[site] = own;
      triedLink[site] = least;
      members[own]++;
      length[own] += least;
      load[own] += demand[site];
      triedUnserved += least > range ? 1 : 0;
    }
    return formula();
  }

  private int nearestCluster(int site) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < heads.length; i++) {
      if (distance[heads[i]][site] < least) {
        least = distance[heads[i]][site];
        nearest = i;
      }
    }
    return nearest;
  }

  private double formula() {
    double total = 0;
    double charge = 0;
    double widest = 0;
    double heaviest = 0;
    double squaredLoads = 0;
    double variance = 0;
    double meanSize = (double) (link.length - heads.length) / heads.length;
    for (int i = 0; i < heads.length; i++) {
      total += length[i];
      charge += battery[heads[i]];
      widest = Math.max(widest, length[i] / Math.max(1, members[i]));
      heaviest = Math.max(heaviest, load[i]);
      squaredLoads += load[i] * load[i];
      variance += (members[i] - meanSize) * (members[i] - meanSize) / heads.length;
    }
    return switch (shape) {
      case WORST_CLUSTER -> 0.5 * widest + 0.5 * allBatteries / charge;
      case BALANCE -> Math.sqrt(variance) + total / (link.length - heads.length);
      case LARGEST_LOAD -> heaviest;
      case FIRST_DEATH -> -1 / fastestDrain();
      case CONGESTION -> total + squaredLoads / 100;
      case RATIO -> total / charge;
      case SEPARATION -> total / closestHeads();
      case LATTICE -> throw new IllegalArgumentException("the lattice has a loop of its own");
    };
  }

  /** Returns the largest share of a battery that a round takes, by the first-order radio model. */
  private double fastestDrain() {
    double drain = 0;
    for (int i = 0; i < heads.length; i++) {
      double perBit = members[i] * 50e-9 + (members[i] + 1) * 5e-9 + send(toBase[heads[i]]);
      drain = Math.max(drain, perBit / battery[heads[i]]);
    }
    for (int site = 0; site < link.length; site++) {
      if (send(triedLink[site]) > drain * battery[site]) {
        drain = send(triedLink[site]) / battery[site];
      }
    }
    return Shape.PACKET_BITS * drain;
  }

  private static double send(double metres) {
    double squared = metres * metres;
    return 50e-9 + (metres < 87.7 ? 10e-12 * squared : 0.0013e-12 * squared * squared);
  }

  private double closestHeads() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < heads.length; i++) {
      double[] row = distance[heads[i]];
      for (int j = 0; j < i; j++) {
        if (row[heads[j]] < least) {
          least = row[heads[j]];
        }
      }
    }
    return least;
  }

  @Override
  Allocation best() {
    return Allocation.of(
        link.length,
        site -> IntStream.of(bestHeads).anyMatch(h -> h == site) ? Mode.HEAD : Mode.LONG_RANGE);
  }

  @Override
  double bestValue() {
    return bestValue;
  }
}

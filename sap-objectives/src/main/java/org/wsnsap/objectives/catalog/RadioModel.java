package org.wsnsap.objectives.catalog;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Position;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;

/**
 * The first-order radio model of Heinzelman, Chandrakasan and Balakrishnan (2002), with distances
 * in metres. In a round, each member of a cluster sends one packet to its head. The head aggregates
 * those and its own reading, and sends one packet to the base station. A site that is not served
 * spends nothing, so ask for a minimum coverage with these objectives. Immutable.
 */
public final class RadioModel {
  // Joules a bit; the amplifier's are for each square metre, and for each metre to the fourth.
  private static final double ELECTRONICS = 50e-9;
  private static final double AGGREGATION = 5e-9;
  private static final double FREE_SPACE = 10e-12;
  private static final double MULTIPATH = 0.0013e-12;
  private static final double CROSSOVER_METRES = 87.7;

  private final Field field;
  private final double packetBits;
  private final double[] uplinkPerBit;

  /**
   * Makes the model for a field that has positions.
   *
   * @param baseStation a position of the same kind as the field's
   * @param packetBits the size of a packet; 4000 is usual
   */
  public RadioModel(Field field, Position baseStation, double packetBits) {
    this.field = field;
    this.packetBits = positive("the bits in a packet", packetBits);
    uplinkPerBit = new double[field.size()];
    Arrays.setAll(uplinkPerBit, site -> sendPerBit(field.distance(site, baseStation)));
  }

  /** Returns the joules that the whole network spends in a round. */
  public Objective energyPerRound() {
    return Objective.sumOverSites("radio-energy", this::joulesDueTo);
  }

  /**
   * A member is charged with what its head spends on it, which makes the total a sum over sites.
   */
  private double joulesDueTo(Site site) {
    if (site.mode() == Mode.HEAD) {
      return packetBits * (AGGREGATION + uplinkPerBit[site.index()]);
    }
    return site.served() ? memberJoules(site) + packetBits * (ELECTRONICS + AGGREGATION) : 0;
  }

  /**
   * Returns the rounds, with their fraction, until the first battery is empty. More is better: give
   * it a negative weight.
   *
   * @param batteryJoules the charge at each site
   */
  public Objective roundsUntilFirstEmpty(IntToDoubleFunction batteryJoules) {
    double[] battery = new double[field.size()];
    Arrays.setAll(
        battery, site -> positive("a battery's joules", batteryJoules.applyAsDouble(site)));
    return Objective.largestOverClusters(
        "radio-rounds",
        cluster -> {
          double drain = headJoules(cluster) / battery[cluster.head()];
          for (int i = 0; i < cluster.size(); i++) {
            Site member = cluster.member(i);
            drain = Math.max(drain, memberJoules(member) / battery[member.index()]);
          }
          return drain;
        },
        (drain, counts) -> 1 / drain);
  }

  private double headJoules(Cluster cluster) {
    int members = cluster.size();
    return packetBits
        * (members * ELECTRONICS + (members + 1) * AGGREGATION + uplinkPerBit[cluster.head()]);
  }

  private double memberJoules(Site member) {
    return packetBits * sendPerBit(member.distanceToHead());
  }

  private static double sendPerBit(double metres) {
    double squared = metres * metres;
    return ELECTRONICS
        + (metres < CROSSOVER_METRES ? FREE_SPACE * squared : MULTIPATH * squared * squared);
  }

  private static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " must be a positive number, not " + value);
    }
    return value;
  }
}

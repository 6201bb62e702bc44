package org.wsnsap.objectives.catalog;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Position;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.ClusterTerm;

/**
 * The first-order radio model of Heinzelman, Chandrakasan and Balakrishnan (2002), with distances
 * converted to {@linkplain Field#metresPerUnit metres}. In a round, each member of a cluster sends
 * one packet to its head. The head aggregates those and its own reading, and sends one packet to
 * the base station. A site that is not served spends nothing, so ask for a minimum coverage with
 * these objectives. Immutable.
 */
public final class RadioModel {
  private final Field field;
  private final Position baseStation;
  private final double packetBits;
  private final RadioConstants constants;
  private final double[] uplinkPerBit;

  /**
   * Makes the model for a field that has positions.
   *
   * @param baseStation a position of the same kind as the field's
   * @param packetBits the size of a packet; 4000 is usual
   */
  public RadioModel(Field field, Position baseStation, double packetBits) {
    this(field, baseStation, packetBits, RadioConstants.DEFAULT);
  }

  /** Makes the model of a radio with other constants. */
  public RadioModel(
      Field field, Position baseStation, double packetBits, RadioConstants constants) {
    this.field = field;
    this.baseStation = baseStation;
    this.constants = constants;
    this.packetBits = positive("the bits in a packet", packetBits);
    uplinkPerBit = new double[field.size()];
    Arrays.setAll(uplinkPerBit, site -> sendPerBit(field.distance(site, baseStation)));
  }

  /** Returns the field that the model was made for. */
  public Field field() {
    return field;
  }

  /** Returns where the heads send to. */
  public Position baseStation() {
    return baseStation;
  }

  /** Returns the size of a packet. */
  public double packetBits() {
    return packetBits;
  }

  /** Returns what a bit costs. */
  public RadioConstants constants() {
    return constants;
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
      return packetBits * (constants.aggregation() + uplinkPerBit[site.index()]);
    }
    return site.served()
        ? memberJoules(site.distanceToHead())
            + packetBits * (constants.electronics() + constants.aggregation())
        : 0;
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
    return rounds(battery);
  }

  /**
   * Returns the same for batteries in a field's data, where an infinite one is mains power. A plan
   * that draws on no battery counts as lasting longer than any that does.
   */
  public Objective roundsUntilFirstEmpty(SiteData batteryJoules) {
    double[] battery = batteryJoules.stream().toArray();
    if (battery.length != field.size()) {
      throw new IllegalArgumentException(
          "there are " + battery.length + " batteries for " + field.size() + " sites");
    }
    Arrays.stream(battery).filter(Double::isFinite).forEach(b -> positive("a battery's joules", b));
    return rounds(battery);
  }

  /**
   * Returns the site whose battery is empty first, and on a tie the first in order. There is none
   * unless {@link #roundsUntilFirstEmpty} is a term of the objective, and the plan uses a battery.
   */
  public static OptionalInt firstEmpty(Evaluation evaluation) {
    for (WeightedSum.Entry entry : evaluation.problem().terms().entries()) {
      if (entry.objective() instanceof ClusterTerm term && term.cost() instanceof Drain drain) {
        return drain.fastest(evaluation.network());
      }
    }
    return OptionalInt.empty();
  }

  private Objective rounds(double[] battery) {
    double fullest =
        Arrays.stream(battery)
            .filter(Double::isFinite)
            .max()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "every site has mains power, so no battery is ever empty"));
    // No battery in use drains more slowly. This keeps the rounds finite where none is in use.
    double leastDrain = packetBits * constants.electronics() / fullest;
    return Objective.largestOverClusters(
        "radio-rounds", new Drain(battery), (drain, counts) -> 1 / Math.max(drain, leastDrain));
  }

  /** The largest share of its battery that any site of a cluster spends in a round. */
  private final class Drain implements ToDoubleFunction<Cluster> {
    private final double[] battery;

    Drain(double[] battery) {
      this.battery = battery;
    }

    @Override
    public double applyAsDouble(Cluster cluster) {
      double drain = headJoules(cluster.head(), cluster.size()) / battery[cluster.head()];
      for (int i = 0; i < cluster.size(); i++) {
        Site member = cluster.member(i);
        drain = Math.max(drain, memberJoules(member.distanceToHead()) / battery[member.index()]);
      }
      return drain;
    }

    OptionalInt fastest(NetworkView network) {
      OptionalInt fastest = OptionalInt.empty();
      double most = 0;
      for (int site = 0; site < battery.length; site++) {
        double drain = joules(network, site) / battery[site];
        if (drain > most) {
          most = drain;
          fastest = OptionalInt.of(site);
        }
      }
      return fastest;
    }
  }

  /** Returns the joules that a site of a network spends in a round. */
  public double joules(NetworkView network, int site) {
    if (network.mode(site) == Mode.HEAD) {
      return headJoules(site, network.clusterSize(site));
    }
    boolean served = network.headOf(site) != NetworkView.NO_HEAD;
    return served ? memberJoules(network.distanceToHead(site)) : 0;
  }

  /** Returns the joules that a head with so many members spends in a round. */
  public double headJoules(int head, int members) {
    return packetBits
        * (members * constants.electronics()
            + (members + 1) * constants.aggregation()
            + uplinkPerBit[head]);
  }

  /** Returns the joules that a member spends in a round, at a distance in the field's unit. */
  public double memberJoules(double distance) {
    return packetBits * sendPerBit(distance);
  }

  private double sendPerBit(double distance) {
    double metres = distance * field.metresPerUnit();
    double squared = metres * metres;
    return constants.electronics()
        + (metres < constants.crossoverMetres()
            ? constants.freeSpace() * squared
            : constants.multipath() * squared * squared);
  }

  private static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " must be a positive number, not " + value);
    }
    return value;
  }
}

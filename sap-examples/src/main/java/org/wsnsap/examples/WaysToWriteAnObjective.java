package org.wsnsap.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.TermValue;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.verify.ObjectiveVerifier;

/** One objective of each kind, from least work to most, and all of them in one sum. */
public final class WaysToWriteAnObjective {
  private WaysToWriteAnObjective() {}

  /** Returns the five objectives, for a field whose sites have these charges. */
  public static List<Objective> all(double[] battery) {
    Objective sleepers = Objective.ofCounts("sleepers", counts -> counts.asleep());

    Objective strain =
        Objective.meanOverSites("strain", site -> site.distanceToHead() / battery[site.index()]);

    Objective load =
        Objective.largestOverClusters("load", cluster -> cluster.size() / battery[cluster.head()]);

    Objective weakHeads = Objective.ofNetwork("weak-heads", net -> weakHeads(net, battery));

    Objective keptUp =
        Objective.incremental(
            "weak-heads-kept-up",
            net -> weakHeads(net, battery),
            net -> new WeakHeads(net, battery));

    return List.of(sleepers, strain, load, weakHeads, keptUp);
  }

  /** Returns objectives that are made of parts, for a field that has demands and batteries. */
  public static List<Objective> structured(Field field, SiteData demand, SiteData battery) {
    Objective distance = Objective.sumOverSites("distance", Site::distanceToHead);
    Objective charge =
        Objective.sumOverSites("charge", s -> s.mode() == Mode.HEAD ? battery.at(s.index()) : 0);

    Objective worstLink = Objective.largestOverSites("worst", Site::distanceToHead);
    Objective perJoule = Objective.ratio("per-joule", distance, charge);
    Objective apart = Objective.smallestOverHeadPairs("apart", field::distance);
    Objective fitness = Objective.of("fitness", (d, s) -> d / s, distance, apart);
    Objective jam = Objective.sumOverClusters("jam", cluster -> Math.pow(cluster.total(demand), 2));

    return List.of(worstLink, perJoule, apart, fitness, jam);
  }

  private static int weakHeads(NetworkView network, double[] battery) {
    int weak = 0;
    for (int site = 0; site < battery.length; site++) {
      weak += network.mode(site) == Mode.HEAD && battery[site] < 1 ? 1 : 0;
    }
    return weak;
  }

  private static final class WeakHeads implements IncrementalState {
    private final double[] battery;
    private int weak;

    WeakHeads(NetworkView network, double[] battery) {
      this.battery = battery;
      weak = weakHeads(network, battery);
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      if (battery[site] < 1) {
        weak += (to == Mode.HEAD ? 1 : 0) - (from == Mode.HEAD ? 1 : 0);
      }
    }

    @Override
    public double value() {
      return weak;
    }
  }

  /** Returns charges from 0.5 to 2, in a pattern that ignores the layout. */
  public static double[] batteries(Field field) {
    return IntStream.range(0, field.size()).mapToDouble(site -> 0.5 + site * 7 % 4 / 2.0).toArray();
  }

  /** Verifies each objective, solves for their sum, and prints each term. */
  public static void main(String[] args) {
    Field field = Field.grid(8, 9);
    WeightedSum sum = WeightedSum.paper();
    for (Objective objective : all(batteries(field))) {
      ObjectiveVerifier.on(field).verify(objective);
      sum = sum.plus(0.1, objective);
    }
    Field measured = field.withData(SiteData.BATTERY, batteries(field));
    SiteData charges = measured.data(SiteData.BATTERY);
    structured(measured, charges, charges).forEach(ObjectiveVerifier.on(field).rounds(3)::verify);
    Plan plan = Solver.on(field).minimise(sum).seed(1).generations(10).solve();
    for (TermValue term : plan.evaluation().terms()) {
      System.out.println(term.name() + " " + term.value() + " adds " + term.share());
    }
  }
}

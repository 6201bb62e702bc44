package org.wsnsap.memetic;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.evolution.Context;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;

/** Fields, problems and contexts that the tests of the solvers share. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a map among the test resources. */
  public static Field map(String name) {
    try {
      return Field.map(Resources.toString(Resources.getResource(name), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns points spread evenly at random, with about so many neighbours each. */
  public static Field scatter(int sites, int neighbours, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    double side = Math.sqrt(sites * Math.PI / neighbours);
    return Field.of(
        Stream.generate(() -> new Point(random.nextDouble(side), random.nextDouble(side)))
            .limit(sites)
            .toList(),
        1);
  }

  /** Returns the context of a run that is never stopped. */
  public static Context context(long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    return new Context() {
      @Override
      public UniformRandomProvider random() {
        return random;
      }

      @Override
      public long generation() {
        return 0;
      }

      @Override
      public int place() {
        return 0;
      }

      @Override
      public boolean stopRequested() {
        return false;
      }

      @Override
      public void countEvaluations(long evaluations) {}
    };
  }

  /** Returns weights of either sign for the five terms. */
  public static WeightedSum anyWeights(UniformRandomProvider random) {
    double[] w = random.doubles(5, -5, 5).toArray();
    return WeightedSum.paper(w[0], w[1], w[2], w[3], w[4]);
  }

  /** Returns a cost for each state that is the same at every site, and perhaps rises with range. */
  public static Objective uniformCosts(boolean rising, UniformRandomProvider random) {
    double[] costs = random.doubles(6, -5, 5).toArray();
    if (rising) {
      Arrays.sort(costs);
    }
    return Objective.sumOverSites(
        "uniform",
        site ->
            site.mode() == Mode.HEAD
                ? 3 * costs[5]
                : costs[(site.served() ? 0 : 2) + Math.min(2, 3 - site.mode().digit())]);
  }

  /** Returns costs that differ by site, and rise with the distance to the head. */
  public static Objective risingCosts(Field field, UniformRandomProvider random) {
    double[] heads = random.doubles(field.size(), 0, 10).toArray();
    double[] demands = random.doubles(field.size(), 0, 3).toArray();
    return Objective.sumOverSites(
        "rising",
        site ->
            site.mode() == Mode.HEAD
                ? heads[site.index()]
                : demands[site.index()]
                    * (site.served() ? site.distanceToHead() / field.longRange() : 0.8));
  }

  /** Returns costs of either sign that depend on the site, its mode and its head in no order. */
  public static Objective anyCosts(UniformRandomProvider random) {
    long salt = random.nextLong();
    return Objective.sumOverSites(
        "any",
        site -> {
          long state = (4L * site.index() + site.mode().digit()) << 32 | (site.head() + 1);
          return new SplitMix64(salt ^ state).nextDouble(-5, 5);
        });
  }

  /** Returns constraints in which each kind appears one time in three. They may be impossible. */
  public static Constraints anyConstraints(int sites, UniformRandomProvider random) {
    Constraints drawn = Constraints.none();
    if (random.nextInt(3) == 0) {
      drawn = drawn.withMinCoverage(Math.min(1, random.nextDouble(1.5)));
    }
    if (random.nextInt(3) == 0) {
      drawn = drawn.withMaxHeads(1 + random.nextInt(sites));
    }
    if (random.nextInt(3) == 0) {
      drawn = drawn.withMaxClusterSize(1 + random.nextInt(3));
    }
    int site = random.nextInt(sites);
    for (SiteRule rule : SiteRule.values()) {
      if (sites >= 3 && random.nextInt(3) == 0) {
        drawn = drawn.with(rule, site++ % sites);
      }
    }
    return drawn;
  }

  /** Adds to some constraints a backbone, gateways, redundancy, or several of them. */
  public static Constraints withAnyBackbone(
      Field field, Constraints others, UniformRandomProvider random) {
    int kinds = 1 + random.nextInt(7);
    double headRange = field.longRange() * (1 + random.nextInt(4)) / 2;
    Constraints drawn = (kinds & 1) == 0 ? others : others.withConnected();
    drawn = (kinds & 2) == 0 ? drawn : drawn.withRedundancy(1 + random.nextInt(3));
    int[] gateways =
        random.ints(2, 0, field.size()).filter(site -> others.allows(site, Mode.HEAD)).toArray();
    drawn = (kinds & 4) == 0 ? drawn : drawn.withGateways(gateways);
    return drawn.hasBackbone() ? drawn.withHeadRange(headRange) : drawn;
  }
}

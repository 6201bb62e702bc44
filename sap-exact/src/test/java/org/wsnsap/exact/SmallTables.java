package org.wsnsap.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;

/** Random problems with sums over sites or a limit on clusters, small enough to enumerate. */
final class SmallTables {
  private static final int MOST_SITES = 5;

  /** What a member's cost depends on. */
  private enum Links {
    NOTHING,
    DISTANCE,
    DISTANCE_AND_MODE,
    HEAD_AND_MODE
  }

  private SmallTables() {}

  /** Returns problems whose costs are of either sign, and up to so many powers of ten from 1. */
  static Arbitrary<Problem> problems(int powersOfTen) {
    Arbitrary<Long> seeds = Arbitraries.longs().withoutEdgeCases();
    Arbitrary<Field> fields =
        Arbitraries.frequencyOf(
            Tuple.of(3, Samples.fields(MOST_SITES)),
            Tuple.of(1, seeds.map(seed -> nearlyTied(new SplitMix64(seed)))));
    return Combinators.combine(fields, seeds)
        .as((field, seed) -> problem(field, powersOfTen, new SplitMix64(seed)));
  }

  /** Site 0 has the others at distances that tie in chains, and across the short range's end. */
  static Field nearlyTied(UniformRandomProvider random) {
    List<Point> points =
        IntStream.range(0, MOST_SITES)
            .mapToObj(
                site -> {
                  double radius = site == 0 ? 0 : 1 + 0.7 * Field.TOLERANCE * random.nextInt(4);
                  double angle = site * Math.PI / 2;
                  return new Point(radius * Math.cos(angle), radius * Math.sin(angle), 0);
                })
            .toList();
    return Field.of(points, random.nextBoolean() ? 1.2 : 1.5, 1);
  }

  private static Problem problem(Field field, int powersOfTen, UniformRandomProvider random) {
    Constraints constraints = SmallProblems.constraints(field.size(), random);
    boolean limited = random.nextInt(3) == 0;
    if (limited) {
      constraints = constraints.withMaxClusterSize(random.nextInt(3));
    }
    WeightedSum objective = SmallProblems.weights(random);
    if (!limited || random.nextInt(3) > 0) {
      WeightedSum sum = WeightedSum.of(1, table("a", field.size(), powersOfTen, random));
      objective = random.nextInt(3) == 0 ? objective.plus(1, sum) : sum;
    }
    if (random.nextInt(5) == 0) {
      objective = objective.plus(-0.3, table("b", field.size(), 0, random));
    }
    return new Problem(field, objective, constraints);
  }

  static Objective table(String name, int sites, int powersOfTen, UniformRandomProvider random) {
    boolean whole = random.nextBoolean();
    boolean signed = random.nextBoolean();
    int spread = random.nextInt(1 + powersOfTen);
    DoubleSupplier draw =
        () ->
            (whole ? random.nextInt(4) : 3 * random.nextDouble())
                * (signed && random.nextInt(3) == 0 ? -1 : 1)
                * Math.pow(10, spread * List.of(-1, 0, 0, 0, 1).get(random.nextInt(5)));
    // By site, mode, and head from -1 for none.
    double[][][] drawn = new double[sites][4][sites + 1];
    for (double[][] byMode : drawn) {
      for (double[] byHead : byMode) {
        Arrays.setAll(byHead, head -> draw.getAsDouble());
      }
    }
    Links links = Links.values()[random.nextInt(4)];
    return random.nextInt(4) == 0
        ? Objective.meanOverSites(name, site -> cost(site, drawn[site.index()], links))
        : Objective.sumOverSites(name, site -> cost(site, drawn[site.index()], links));
  }

  private static double cost(Site site, double[][] drawn, Links links) {
    double[] ofMode = drawn[site.mode().digit()];
    if (!site.served() || site.mode() == Mode.HEAD) {
      return ofMode[site.head() + 1];
    }
    return switch (links) {
      case NOTHING -> drawn[0][1];
      case DISTANCE -> drawn[0][1] * site.distanceToHead();
      case DISTANCE_AND_MODE -> drawn[0][1] * site.distanceToHead() + ofMode[site.index() + 1];
      case HEAD_AND_MODE -> ofMode[site.head() + 1];
    };
  }
}

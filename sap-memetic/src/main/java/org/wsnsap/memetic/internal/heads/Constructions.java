package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.cover.BoundaryFirst;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;

/** The default solver's ways to build first plans. */
public enum Constructions implements Construction {
  /**
   * Covers the field from its boundary inwards, with clusters as large as the constraints allow.
   */
  BOUNDARY_FIRST {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      Constraints limits = heads.problem.constraints();
      long[] sizes = {heads.size, limits.maxClusterSize() + 1L, heads.size / heads.maxHeads};
      DoubleStream radii =
          LongStream.of(sizes)
              .filter(size -> size > 0)
              .mapToDouble(size -> radiusHolding(heads.problem.field(), size));
      return covers(heads, radii, context);
    }
  },

  /**
   * Covers it in the same way at the long range and, if small clusters may pay, also at the short
   * range and at a random radius.
   */
  BOUNDARY_FIRST_ANY_RADIUS {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      Field field = heads.problem.field();
      double any = field.longRange() * context.random().nextDouble(LEAST_RADIUS_SHARE, 1);
      DoubleStream.Builder radii = DoubleStream.builder().add(field.longRange());
      if (heads.mayPreferSmallClusters()) {
        radii.add(field.shortRange()).add(any);
      }
      return covers(heads, radii.build(), context);
    }
  },

  /** Adds the best head each time, and offers the result and its first half, quarter and so on. */
  GREEDY {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      int[] order = greedyFrom(new int[0], heads, context);
      return IntStream.iterate(order.length, count -> count > 0, count -> count / 2)
          .limit(heads.minServed > 0 ? 1 : Integer.SIZE)
          .mapToObj(count -> Arrays.copyOf(order, count))
          .toList();
    }
  },

  /** Takes some heads at random, adds the best each time, and keeps a random part of the result. */
  RANDOMISED_GREEDY {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      UniformRandomProvider random = context.random();
      int[] drawn = random.ints(random.nextInt(heads.count() / 2 + 1), 0, heads.size).toArray();
      int[] order = greedyFrom(drawn, heads, context);
      double share = heads.minServed > 0 ? 1 : LogUniform.draw(LEAST_KEPT_SHARE, 1, random);
      return List.of(Arrays.copyOf(order, (int) Math.ceil(share * order.length)));
    }
  };

  /** The sites whose neighbours are looked at to choose a radius. */
  private static final int SITES_SAMPLED = 31;

  /** The least random radius, as a share of the long range. Smaller radii give too many heads. */
  private static final double LEAST_RADIUS_SHARE = 0.25;

  /**
   * The least share of the greedy heads that is kept. A lower share gives sparser, more varied
   * plans.
   */
  private static final double LEAST_KEPT_SHARE = 0.25;

  private static int[] greedyFrom(int[] given, HeadSet heads, Context context) {
    heads.setCoveragePrice(heads.minServed > 0 ? heads.prohibitivePrice() : 0);
    heads.load(given);
    GreedyAddDrop greedy = new GreedyAddDrop(heads);
    if (heads.mustServeAll || heads.minServed == 0) {
      greedy.add(0, () -> true, context);
    } else {
      greedy.cover(context);
    }
    if (heads.count() == 0) {
      heads.add(greedy.bestVacant());
    }
    return heads.heads();
  }

  private static List<int[]> covers(HeadSet heads, DoubleStream radii, Context context) {
    int[] fixed = heads.problem.constraints().sites(SiteRule.MUST_BE_HEAD).toArray();
    return radii
        .distinct()
        .takeWhile(radius -> !context.stopRequested())
        .mapToObj(
            radius -> BoundaryFirst.build(SetCover.within(heads.problem, radius), fixed, context))
        .toList();
  }

  /** Returns the radius, at most the long range, within which a typical site has so many sites. */
  private static double radiusHolding(Field field, long sites) {
    if (sites >= field.size()) {
      return field.longRange();
    }
    Neighbours neighbours = field.neighbours();
    double[] radii = new double[SITES_SAMPLED];
    for (int i = 0; i < SITES_SAMPLED; i++) {
      int site = (int) ((i + 0.5) * field.size() / SITES_SAMPLED);
      DoubleStream distances =
          IntStream.range(neighbours.first(site), neighbours.end(site))
              .mapToDouble(link -> neighbours.distance(site, link));
      radii[i] =
          DoubleStream.concat(DoubleStream.of(0), distances)
              .sorted()
              .skip(sites - 1)
              .findFirst()
              .orElse(field.longRange());
    }
    Arrays.sort(radii);
    // Sites on the boundary need a larger radius than the others, so the lower quartile is typical.
    return radii[SITES_SAMPLED / 4];
  }
}

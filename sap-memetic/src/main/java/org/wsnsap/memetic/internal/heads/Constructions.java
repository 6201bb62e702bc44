package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.LogUniform;
import org.wsnsap.memetic.internal.cover.RimFirst;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;

/** The default solver's ways to build first plans. */
public enum Constructions implements Construction {
  /** Covers the field from the rim inwards, with clusters as large as the constraints allow. */
  RIM_FIRST {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      Constraints limits = heads.problem.constraints();
      long[] sizes = {heads.size, limits.maxClusterSize() + 1L, heads.size / limits.maxHeads()};
      DoubleStream radii =
          LongStream.of(sizes)
              .filter(size -> size > 0)
              .mapToDouble(size -> radiusHolding(heads.problem.field(), size));
      return covers(heads, radii, context);
    }
  },

  /** The same, in the short range and in a random one as well. */
  RIM_FIRST_ANY_RADIUS {
    @Override
    public List<int[]> build(HeadSet heads, Context context) {
      Field field = heads.problem.field();
      double any = field.longRange() * context.random().nextDouble(0.25, 1);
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
      double share = heads.minServed > 0 ? 1 : LogUniform.draw(0.25, 1, random);
      return List.of(Arrays.copyOf(order, (int) Math.ceil(share * order.length)));
    }
  };

  /** The sites whose neighbours are looked at to choose a radius. */
  private static final int SITES_SAMPLED = 31;

  private static int[] greedyFrom(int[] given, HeadSet heads, Context context) {
    heads.setCoveragePrice(heads.minServed > 0 ? heads.prohibitivePrice() : 0);
    heads.load(given);
    Greedy greedy = new Greedy(heads);
    greedy.add(0, () -> heads.allMustBeServed || heads.minServed == 0 || heads.isShort(), context);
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
        .mapToObj(radius -> RimFirst.build(SetCover.within(heads.problem, radius), fixed, context))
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
    // Sites on the rim need a larger radius than the others, so the lower quartile is typical.
    return radii[SITES_SAMPLED / 4];
  }
}

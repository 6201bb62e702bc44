package org.wsnsap.benchmarks;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/**
 * A field under allocations drawn by the paper's rates, and random changes to the first of them.
 * Both are drawn beforehand, so that drawing is not timed, and there are enough of both that the
 * processor cannot learn their branches.
 */
final class ScoringWorkload {
  private static final String DIGITS_BY_RATE = "1" + "000" + "2222222222" + "333333";
  private static final int DRAWS = 1 << 18;

  private final PlainScorer plain;
  private final Kernel kernel;
  private final Allocation[] allocations;

  // A change gives a random site one of its three other modes, each as likely.
  private final int[] sites = new int[DRAWS];
  private final Mode[] modes = new Mode[DRAWS];

  // A move has a random head change modes with a random neighbour.
  private final int[] heads = new int[DRAWS];
  private final int[] targets = new int[DRAWS];

  private int turn;

  ScoringWorkload(Field field, Objective objective) {
    this(
        field,
        objective,
        random -> Allocation.of(field.size(), site -> drawMode(random)).with(0, Mode.HEAD));
  }

  /** Makes the workload in which every allocation has exactly so many heads. */
  ScoringWorkload(Field field, Objective objective, int heads) {
    this(field, objective, random -> draw(field.size(), heads, random));
  }

  private ScoringWorkload(
      Field field, Objective objective, Function<UniformRandomProvider, Allocation> draw) {
    UniformRandomProvider random = new SplitMix64(1L);
    allocations = new Allocation[Math.max(1, DRAWS / field.size())];
    Arrays.setAll(allocations, i -> draw.apply(random));
    Problem problem = new Problem(field, objective, Constraints.none());
    plain = new PlainScorer(problem);
    kernel = new Kernel(problem, allocations[0]);

    Neighbours neighbours = field.neighbours();
    int[] everyHead = allocations[0].sites(Mode.HEAD).toArray();
    for (int i = 0; i < DRAWS; i++) {
      sites[i] = random.nextInt(field.size());
      modes[i] = Mode.ofDigit((kernel.mode(sites[i]).digit() + 1 + random.nextInt(3)) & 3);
      heads[i] = everyHead[random.nextInt(everyHead.length)];
      int first = neighbours.first(heads[i]);
      int end = neighbours.end(heads[i]);
      targets[i] = first == end ? heads[i] : neighbours.site(random.nextInt(first, end));
    }
  }

  private static Allocation draw(int sites, int heads, UniformRandomProvider random) {
    int[] rank = new PermutationSampler(random, sites, sites).sample();
    // The first of the digits is the head's.
    return Allocation.of(sites, site -> rank[site] < heads ? Mode.HEAD : drawMode(random, 1));
  }

  static Mode drawMode(UniformRandomProvider random) {
    return drawMode(random, 0);
  }

  private static Mode drawMode(UniformRandomProvider random, int from) {
    return Mode.ofDigit(DIGITS_BY_RATE.charAt(random.nextInt(from, DIGITS_BY_RATE.length())) - '0');
  }

  double scoreFromScratch() {
    return plain.objective(allocations[next() % allocations.length]);
  }

  double priceOneSite() {
    int i = next();
    return kernel.price(sites[i], modes[i]);
  }

  double applyOneSite() {
    int i = next();
    kernel.apply(sites[i], modes[i]);
    return scoreAndUndo();
  }

  double moveHead() {
    int i = next();
    kernel.apply(heads[i], kernel.mode(targets[i]));
    kernel.apply(targets[i], Mode.HEAD);
    return scoreAndUndo();
  }

  private double scoreAndUndo() {
    double objective = kernel.objective();
    kernel.undoTo(0);
    return objective;
  }

  private int next() {
    return turn++ & (DRAWS - 1);
  }
}

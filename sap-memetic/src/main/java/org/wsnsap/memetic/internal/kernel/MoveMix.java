package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The odds of each kind of move. They can adapt, so that the work goes to the kinds whose accepted
 * moves change the objective most for their cost. For one thread.
 */
final class MoveMix {
  /** The share of the work that is spread evenly, so that no kind dies out. */
  private static final double EVEN_SHARE = 0.1;

  /** After so many draws, half of the rest is still spread evenly, as the yields are uncertain. */
  private static final double UNCERTAIN_DRAWS = 1000;

  /** The weight that the past keeps at each adaptation. */
  private static final double MEMORY = 0.8;

  private final List<Move> moves;

  /** For each kind, the odds of it and of those before it. */
  private final double[] cumulative;

  private final double[] draws;
  private final double[] work;
  private final double[] change;
  private int last;
  private double allDraws;

  MoveMix(List<Move> moves) {
    this.moves = moves;
    cumulative = moves.stream().mapToDouble(move -> move.weight).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    draws = new double[moves.size()];
    work = new double[moves.size()];
    change = new double[moves.size()];
  }

  Move draw(UniformRandomProvider random) {
    double point = random.nextDouble() * cumulative[cumulative.length - 1];
    last = 0;
    while (cumulative[last] < point) {
      last++;
    }
    return moves.get(last);
  }

  /** Notes what the move last drawn took, and by how much it changed the objective if kept. */
  void note(long itsWork, double itsChange) {
    allDraws++;
    draws[last]++;
    work[last] += (double) itsWork;
    change[last] += Math.abs(itsChange);
  }

  void adapt() {
    double changes = total(change);
    if (!(changes > 0) || DoubleStream.of(draws).anyMatch(count -> count == 0)) {
      return;
    }
    double[] yields = new double[moves.size()];
    Arrays.setAll(yields, i -> change[i] / changes / work[i]);
    double total = total(yields);
    double byYield = (1 - EVEN_SHARE) * allDraws / (allDraws + UNCERTAIN_DRAWS);
    double odds = 0;
    for (int i = 0; i < yields.length; i++) {
      double share = (1 - byYield) / yields.length + byYield * yields[i] / total;
      odds += share * draws[i] / work[i];
      cumulative[i] = odds;
      draws[i] *= MEMORY;
      work[i] *= MEMORY;
      change[i] *= MEMORY;
    }
  }

  private static double total(double[] values) {
    return DoubleStream.of(values).sum();
  }
}

package org.wsnsap.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.wsnsap.benchmarks.internal.HeadMoves;
import org.wsnsap.benchmarks.internal.SpreadHeads;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;

/**
 * Extend this to time an objective, beside the paper's and a shipped one. The subclass needs no
 * annotation, but JMH's annotation processor must run when it is compiled.
 */
public abstract class ObjectiveBenchmark extends Nanoseconds {
  /** The side of the default field. Other values are given to JMH as in {@code -p side=50}. */
  @Param({"20", "100"})
  public int side;

  private ScoringWorkload own;
  private ScoringWorkload paper;
  private ScoringWorkload meanDistance;
  private HeadMoves headMoves;

  /** Returns the objective to time. */
  protected abstract Objective objective(Field field);

  /** Returns the field: by default, a square grid of {@link #side}. */
  protected Field fieldToTime() {
    return Field.grid(side, side);
  }

  /** Returns the number of heads: by default one site in 20, as in the paper's first population. */
  protected int headsToTime(Field field) {
    return Math.max(1, field.size() / 20);
  }

  /** Makes the plans and draws the changes. JMH calls this, and does not time it. */
  @Setup
  public void layOut() {
    Field field = fieldToTime();
    Objective objective = objective(field);
    int heads = headsToTime(field);
    headMoves = new HeadMoves(field, objective, SpreadHeads.on(field, heads));
    own = new ScoringWorkload(field, objective, heads);
    paper = new ScoringWorkload(field, WeightedSum.paper(), heads);
    meanDistance = new ScoringWorkload(field, ClusterShape.MEAN_DISTANCE, heads);
  }

  /** Scores a random allocation with the plain scorer. */
  @Benchmark
  public double fromScratch() {
    return own.scoreFromScratch();
  }

  /** Prices another mode for one site of a random allocation. */
  @Benchmark
  public double priceOneSite() {
    return own.priceOneSite();
  }

  /**
   * Hands a head's role to one of the 24 nearest members in its range, scores the plan, and takes
   * the move back. The heads are well spread, and every other site is a long-range member.
   */
  @Benchmark
  public double priceHeadMove() {
    return headMoves.getAsDouble();
  }

  /** Does as {@link #priceOneSite} for the paper's objective. */
  @Benchmark
  public double priceOneSitePaper() {
    return paper.priceOneSite();
  }

  /** Does as {@link #priceOneSite} for {@code mean-distance}. */
  @Benchmark
  public double priceOneSiteMeanDistance() {
    return meanDistance.priceOneSite();
  }
}

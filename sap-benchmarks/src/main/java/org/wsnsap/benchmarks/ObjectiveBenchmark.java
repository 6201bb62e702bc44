package org.wsnsap.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;

/** Extend this to time an objective on grids, beside the paper's and a shipped one. */
public abstract class ObjectiveBenchmark extends Nanoseconds {
  @Param({"20", "100"})
  public int side;

  private ScoringWorkload own;
  private ScoringWorkload paper;
  private ScoringWorkload meanDistance;

  /** Returns the objective to time. */
  protected abstract Objective objective(Field field);

  @Setup
  public void layOut() {
    Field field = Field.grid(side, side);
    own = new ScoringWorkload(field, objective(field));
    paper = new ScoringWorkload(field, WeightedSum.paper());
    meanDistance = new ScoringWorkload(field, ClusterShape.MEAN_DISTANCE);
  }

  @Benchmark
  public double fromScratch() {
    return own.scoreFromScratch();
  }

  @Benchmark
  public double priceOneSite() {
    return own.priceOneSite();
  }

  @Benchmark
  public double priceOneSitePaper() {
    return paper.priceOneSite();
  }

  @Benchmark
  public double priceOneSiteMeanDistance() {
    return meanDistance.priceOneSite();
  }
}

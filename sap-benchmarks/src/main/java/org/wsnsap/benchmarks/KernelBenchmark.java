package org.wsnsap.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.WeightedSum;

/** The incremental kernel against the plain scorer, for the paper's objective on a grid. */
public class KernelBenchmark extends Nanoseconds {
  @Param({"10", "20", "100", "1000"})
  public int side;

  private ScoringWorkload workload;

  @Setup
  public void layOut() {
    workload = new ScoringWorkload(Field.grid(side, side), WeightedSum.paper());
  }

  @Benchmark
  public double fromScratch() {
    return workload.scoreFromScratch();
  }

  @Benchmark
  public double priceOneSite() {
    return workload.priceOneSite();
  }

  @Benchmark
  public double applyOneSite() {
    return workload.applyOneSite();
  }

  @Benchmark
  public double moveHead() {
    return workload.moveHead();
  }
}

package org.wsnsap.benchmarks;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.wsnsap.evolution.Evaluator;
import org.wsnsap.memetic.paper.PaperParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/**
 * Two ways to score the children of a two-point crossover: on bit sets, as the paper's GA does
 * here, or by applying each child's differences from the one before to the kernel.
 */
public class ChildScoringBenchmark extends Nanoseconds {
  private static final int CHILDREN = 256;

  @Param({"10", "20"})
  public int side;

  /** The share of the genes that are drawn afresh for each child: a young or an old population. */
  @Param({"1", "0.02"})
  public double spread;

  private final Allocation[] children = new Allocation[CHILDREN];
  private Evaluator<Allocation> bitSets;
  private Kernel kernel;
  private int next;

  @Setup
  public void breed() {
    Problem problem = Problem.paper(Field.grid(side, side));
    UniformRandomProvider random = new SplitMix64(1L);
    Allocation common = Allocation.of(side * side, site -> ScoringWorkload.drawMode(random));
    Arrays.setAll(
        children,
        child ->
            Allocation.of(
                    side * side,
                    site ->
                        random.nextDouble() < spread
                            ? ScoringWorkload.drawMode(random)
                            : common.mode(site))
                .with(0, Mode.HEAD));
    bitSets = PaperParts.evaluator(problem);
    kernel = new Kernel(problem, common);
  }

  @Benchmark
  public double onBitSets() {
    return bitSets.evaluate(children[next++ & (CHILDREN - 1)]).cost();
  }

  @Benchmark
  public double byDifferences() {
    kernel.load(children[next++ & (CHILDREN - 1)]);
    return kernel.objective();
  }
}

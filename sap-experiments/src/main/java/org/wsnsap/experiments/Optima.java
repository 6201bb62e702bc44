package org.wsnsap.experiments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.wsnsap.exact.ExactAlgorithm;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver and the exact one on every problem with a known optimum. */
@Command(name = "optima", description = "Time to the optimum, and to a proof by exact.")
public final class Optima implements Runnable {
  private static final Duration LIMIT = Duration.ofSeconds(5);

  @Mixin private KnownOptima known;

  @Option(names = "--seeds", description = "Runs of the default solver on each row.")
  private int seeds = 10;

  @Override
  public void run() {
    List<KnownOptima.Row> rows = known.read(List.of());
    Contender memetic = Contender.of("memetic", Algorithm.memetic());
    KnownOptima.warmUp(memetic, rows);
    Figures.header("field", "sites", "optimal in 5 s", "median ms", "slowest ms", "exact s");
    for (KnownOptima.Row row : rows) {
      List<Trace> runs = KnownOptima.runs(memetic, row, seeds, LIMIT);
      double[] millis = Figures.millisToOptimum(runs);
      Solver solver = Solver.on(row.problem()).threads(Contender.CORES);
      Plan proof =
          solver.algorithm(new ExactAlgorithm()).seed(1).timeLimit(Duration.ofMinutes(1)).solve();
      Figures.row(
          row.name(),
          row.problem().field().size(),
          Figures.arrivals(runs),
          Figures.median(Arrays.stream(millis)),
          millis[seeds - 1],
          proof.proven() && Figures.gap(proof, row.optimum()) == 0
              ? Figures.seconds(proof.elapsed())
              : Double.NaN);
    }
  }
}

package org.wsnsap.experiments;

import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.model.Field;
import picocli.CommandLine.Command;

/** One whole run of each row of the paper's Table 7, on one thread and on two. */
@Command(name = "paper", description = "Seconds a run of the paper's GA and MA.")
public final class PaperTimes implements Runnable {
  @Override
  public void run() {
    Figures.header(
        "algorithm",
        "L",
        "paper's s",
        "1 thread s",
        "2 threads s",
        "1 ÷ 2 threads",
        "paper ÷ 2 threads");
    measure(PaperAlgorithm.ga(), 10, 696);
    measure(PaperAlgorithm.ga(), 15, 1192);
    measure(PaperAlgorithm.ga(), 20, 3318);
    measure(PaperAlgorithm.ma(), 10, 338);
    measure(PaperAlgorithm.ma(), 15, 10_652);
    measure(PaperAlgorithm.ma(), 20, 18_294);
  }

  private static void measure(Algorithm algorithm, int side, int papersSeconds) {
    Solver solver = Solver.on(Field.grid(side, side)).algorithm(algorithm).seed(1);
    double two = Figures.seconds(solver.threads(2).solve().elapsed());
    double one = Figures.seconds(solver.threads(1).solve().elapsed());
    Figures.row(algorithm.name(), side, papersSeconds, one, two, one / two, papersSeconds / two);
  }
}

package org.wsnsap.experiments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.memetic.Algorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver on users' sums over sites whose optima are known. */
@Command(name = "costs", description = "Time to the optimum on the rows of costs.csv.")
public final class Costs implements Runnable {
  private static final int SECONDS = 5;

  @Mixin private KnownOptima known;

  @Option(names = "--rows", split = ",", description = "Only these rows.")
  private List<String> names = List.of();

  @Option(names = "--seeds", description = "Runs on each row.")
  private int seeds = 10;

  @Override
  public void run() {
    List<KnownOptima.Row> rows = names.isEmpty() ? known.readCosts() : known.read(names);
    Contender memetic = Contender.of("memetic", Algorithm.memetic());
    KnownOptima.warmUp(memetic, rows);
    Figures.header(
        "cost:field:range",
        "sites",
        "optimal in " + SECONDS + " s",
        "median ms",
        "slowest ms",
        "worst gap %");
    for (KnownOptima.Row row : rows) {
      List<Trace> runs = KnownOptima.runs(memetic, row, seeds, Duration.ofSeconds(SECONDS));
      double[] millis = Figures.millisToOptimum(runs);
      Figures.row(
          row.name(),
          row.problem().field().size(),
          Figures.arrivals(runs),
          Figures.median(Arrays.stream(millis)),
          millis[seeds - 1],
          runs.stream()
              .mapToDouble(run -> Figures.gap(run.bestAt(Double.MAX_VALUE), row.optimum()))
              .max()
              .orElseThrow());
    }
  }
}

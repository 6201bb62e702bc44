package org.wsnsap.benchmarks.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.wsnsap.benchmarks.race.Contender;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.memetic.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver beside the best values known for other people's problems. */
@Command(name = "records", description = "Our F beside the record, on the rows of records.csv.")
public final class Records implements Runnable {
  private static final int DIGITS = 8;

  @Mixin private KnownRecords known;

  @Option(names = "--kind", split = ",", description = "The kinds of problem.")
  private List<String> kinds = List.of("p-median");

  @Option(names = "--seeds", description = "Runs on each row, each for the row's whole time.")
  private int seeds = 1;

  @Override
  public void run() {
    List<KnownRecords.Row> rows = known.read(kinds);
    Figures.header("field and flags", "seconds", "record", "our median", "above it %", "worst %");
    for (KnownRecords.Row row : rows) {
      Solver solver = Solver.on(row.problem()).threads(Contender.CORES).timeLimit(row.limit());
      double[] found =
          LongStream.rangeClosed(1, seeds)
              .mapToObj(seed -> solver.seed(seed).solve())
              .mapToDouble(plan -> plan.feasible() ? plan.objective() : Double.POSITIVE_INFINITY)
              .sorted()
              .toArray();
      double median = Figures.median(Arrays.stream(found));
      Figures.row(
          row.name(),
          row.limit().toSeconds(),
          Decimals.brief(row.record(), DIGITS),
          Double.isFinite(median) ? Decimals.brief(median, DIGITS) : "infeasible",
          percentAbove(median, row.record()),
          percentAbove(found[seeds - 1], row.record()));
    }
  }

  /** Unlike a gap to an optimum, this is negative where the record falls. */
  private static double percentAbove(double objective, double record) {
    return 100 * (objective - record) / record;
  }
}

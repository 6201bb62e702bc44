package org.wsnsap.experiments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.evolution.Limits;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The default solver beside the best values known for other people's problems. */
@Command(name = "records", description = "Our F beside the record, on the rows of records.csv.")
public final class Records implements Runnable {
  private static final int DIGITS = 8;

  /** On the hardest rows, which allow this long, a run may end a share above the record. */
  private static final Duration LONG_RUN = Duration.ofSeconds(60);

  private static final double LONG_RUN_MARGIN = 0.01;

  @Mixin private KnownRecords known;

  @Option(names = "--kind", split = ",", description = "The kinds of problem.")
  private List<String> kinds = List.of("p-median");

  @Option(names = "--seeds", description = "Runs on each row, with seeds from 1.")
  private int seeds = 1;

  @Option(
      names = "--until-record",
      description = "Ends each run at the record, or within 1 %% of it on rows that allow 60 s.")
  private boolean untilRecord;

  @Override
  public void run() {
    List<KnownRecords.Row> rows = known.read(kinds);
    if (untilRecord) {
      timeArrivals(rows);
    } else {
      compareValues(rows);
    }
  }

  /** A run that does not arrive counts as endless in the median. */
  private void timeArrivals(List<KnownRecords.Row> rows) {
    Figures.header("field and flags", "seconds", "target", "arrived", "median s", "best", "worst");
    for (KnownRecords.Row row : rows) {
      double target =
          row.record() * (row.limit().compareTo(LONG_RUN) < 0 ? 1 : 1 + LONG_RUN_MARGIN);
      List<Plan> plans = runs(solver(row).target(target));
      double[] seconds =
          plans.stream()
              .mapToDouble(
                  plan ->
                      value(plan) <= target + Limits.TARGET_TOLERANCE
                          ? Figures.seconds(plan.elapsed())
                          : Double.POSITIVE_INFINITY)
              .toArray();
      double median = Figures.median(Arrays.stream(seconds));
      double[] found = plans.stream().mapToDouble(Records::value).sorted().toArray();
      Figures.row(
          row.name(),
          row.limit().toSeconds(),
          Decimals.brief(target, DIGITS),
          Arrays.stream(seconds).filter(Double::isFinite).count() + " of " + seeds,
          Double.isFinite(median) ? Decimals.brief(median, 3) : "-",
          text(found[0]),
          text(found[seeds - 1]));
    }
  }

  private void compareValues(List<KnownRecords.Row> rows) {
    Figures.header("field and flags", "seconds", "record", "our median", "above it %", "worst %");
    for (KnownRecords.Row row : rows) {
      double[] found = runs(solver(row)).stream().mapToDouble(Records::value).sorted().toArray();
      double median = Figures.median(Arrays.stream(found));
      Figures.row(
          row.name(),
          row.limit().toSeconds(),
          Decimals.brief(row.record(), DIGITS),
          text(median),
          percentAbove(median, row.record()),
          percentAbove(found[seeds - 1], row.record()));
    }
  }

  private static Solver solver(KnownRecords.Row row) {
    return Solver.on(row.problem()).threads(Contender.CORES).timeLimit(row.limit());
  }

  private List<Plan> runs(Solver solver) {
    return LongStream.rangeClosed(1, seeds).mapToObj(seed -> solver.seed(seed).solve()).toList();
  }

  private static double value(Plan plan) {
    return plan.feasible() ? plan.objective() : Double.POSITIVE_INFINITY;
  }

  private static String text(double value) {
    return Double.isFinite(value) ? Decimals.brief(value, DIGITS) : "infeasible";
  }

  /** Unlike a gap to an optimum, this is negative where the record falls. */
  private static double percentAbove(double objective, double record) {
    return 100 * (objective - record) / record;
  }
}

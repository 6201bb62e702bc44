package org.wsnsap.experiments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Contenders;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.memetic.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every contender on the same fields, cores and warm-up. */
@Command(name = "race", description = "Races the solvers against annealing, Timefold and Jenetics.")
public final class Race implements Runnable {
  private static final int MOST_SEEDS = 101;
  private static final int CONSTRUCTION_SEEDS = 10;

  /** A contender's warm-up on each row after its first, which has the usual one. */
  private static final Duration LATER_WARM_UP = Duration.ofMillis(500);

  @Mixin private KnownOptima known;

  @Option(names = "--rows", split = ",", description = "The rows of optima.csv and costs.csv.")
  private List<String> names =
      List.of(
          "grid-20",
          "lakes.txt",
          "lakes.txt@1",
          "metr-la-sensors.csv@1",
          "priced-heads:lakes.txt",
          "distance:scatter-300.csv:25",
          "distance:scatter-1000.csv:16",
          "radio-energy:scatter-300.csv:14");

  @Option(
      names = "--only",
      description = "Only the contenders whose name has a match for this pattern; . for all.")
  private Pattern only = Pattern.compile("memetic|exact|annealing|Timefold, heads");

  @Option(
      names = "--seeds",
      description = "Runs of each contender on each row, or fewer once most have missed.")
  private int seeds = 3;

  @Option(names = "--spend", description = "Goes on to more seeds, up to 101, for these seconds.")
  private int spend = 1;

  @Option(names = "--seconds", description = "The limit of a run.")
  private int seconds = 5;

  @Option(names = "--plot", description = "An SVG file for the gaps against time.")
  private @Nullable Path plot;

  private final Set<String> warm = new HashSet<>();

  @Override
  public void run() {
    if (plot != null) {
      OutputFile.checkWritable(plot);
    }
    RacePlot curves = new RacePlot(seconds);
    for (KnownOptima.Row row : known.read(names)) {
      race(row, curves);
      System.out.println(
          ("\nThe default solver's first construction is optimal with " + constructed(row))
              + (" of " + CONSTRUCTION_SEEDS + " seeds."));
    }
    if (plot != null) {
      OutputFile.write(plot, curves.svg());
    }
  }

  private void race(KnownOptima.Row row, RacePlot curves) {
    Figures.header(
        row.name(),
        "optimal",
        "median ms to it",
        "times the first",
        "gap % at 0.1 s",
        "at 1 s",
        "at " + seconds + " s");
    curves.beginPanel(row.name());
    List<Double> medians = new ArrayList<>();
    for (Contender contender : Contenders.on(row.problem())) {
      if (!only.matcher(contender.name()).find()) {
        continue;
      }
      List<Trace> runs = runs(contender, row);
      DoubleUnaryOperator gapAt =
          time ->
              Figures.median(
                  runs.stream().mapToDouble(run -> Figures.gap(run.bestAt(time), row.optimum())));
      curves.add(contender.name(), gapAt);
      double median = Figures.median(runs.stream().mapToDouble(Trace::secondsToOptimum));
      medians.add(median);
      Figures.row(
          contender.name(),
          Figures.arrivals(runs),
          1000 * median,
          ratio(median, medians.get(0)),
          gapAt.applyAsDouble(0.1),
          gapAt.applyAsDouble(1),
          gapAt.applyAsDouble(seconds));
    }
  }

  /** A time of a millisecond needs many runs for a steady median, and they cost little. */
  private List<Trace> runs(Contender contender, KnownOptima.Row row) {
    if (warm.add(contender.name())) {
      KnownOptima.warmUp(contender, List.of(row));
    } else {
      KnownOptima.warmUp(contender, List.of(row), LATER_WARM_UP);
    }
    long end = System.nanoTime() + Duration.ofSeconds(spend).toNanos();
    List<Trace> runs = new ArrayList<>();
    for (int seed = 1;
        (seed <= seeds && misses(runs) <= seeds / 2)
            || (seed <= MOST_SEEDS && System.nanoTime() < end);
        seed++) {
      runs.add(contender.time(row.problem(), row.optimum(), seed, Duration.ofSeconds(seconds)));
    }
    return runs;
  }

  private static long misses(List<Trace> runs) {
    return runs.stream().filter(run -> Double.isInfinite(run.secondsToOptimum())).count();
  }

  /** Returns one median over another. Where the first is past the limit, the limit stands in. */
  private Object ratio(double median, double first) {
    return Double.isInfinite(median) && Double.isFinite(first)
        ? "over " + Decimals.brief(seconds / first, 3)
        : (Object) (Double.isFinite(first) ? median / first : Double.NaN);
  }

  /** Returns the seeds whose first population has the optimum: such runs show no search. */
  private static long constructed(KnownOptima.Row row) {
    Solver solver = Solver.on(row.problem()).threads(Contender.CORES).generations(0);
    return LongStream.rangeClosed(1, CONSTRUCTION_SEEDS)
        .mapToObj(seed -> solver.seed(seed).solve())
        .filter(plan -> Figures.gap(plan, row.optimum()) == 0)
        .count();
  }
}

package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the default solver proves with no limit, and how much its bound delays the plan. */
@Command(name = "proofs", description = "Proofs and gaps on the rows of optima.csv and costs.csv.")
public final class Proofs implements Runnable {
  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final int FEWEST_SEEDS = 3;
  private static final Duration TIME_FOR_SEEDS = Duration.ofMillis(500);
  private static final Contender WITH_BOUND = Contender.of("memetic", Algorithm.memetic());
  private static final Contender SEARCH_ALONE =
      Contender.of("search alone", new Variant(SolverDesign.DEFAULT, LowerBound::ofCountsAlone));

  @Mixin private KnownOptima known;

  @Option(names = "--rows", split = ",", description = "Only these rows.")
  private List<String> names = List.of();

  @Option(names = "--plot", description = "An SVG file for plan and bound against time.")
  private @Nullable Path plot;

  @Option(names = "--plot-row", description = "The row to plot.")
  private String plotted = "river.txt@1";

  @Override
  public void run() {
    if (plot != null) {
      OutputFile.checkWritable(plot);
    }
    List<List<KnownOptima.Row>> tables =
        names.isEmpty()
            ? List.of(known.read(List.of()), known.readCosts())
            : List.of(known.read(names));
    KnownOptima.warmUp(WITH_BOUND, tables.stream().flatMap(List::stream).toList());
    tables.forEach(this::table);
    if (plot != null) {
      OutputFile.write(plot, ProofPlot.of(known.read(List.of(plotted)).get(0)));
    }
  }

  private void table(List<KnownOptima.Row> rows) {
    Figures.header("row", "sites", "proven", "gap %", "s", "ms to the optimum", "delay");
    List<Plan> plans = new ArrayList<>();
    List<Double> delays = new ArrayList<>();
    for (KnownOptima.Row row : rows) {
      Plan plan = Solver.on(row.problem()).threads(Contender.CORES).seed(1).solve();
      double bound = plan.lowerBound().orElseThrow();
      checkState(Figures.gap(bound, row.optimum()) == 0, "%s is above the optimum", bound);
      double[] millis = millisToOptimum(row);
      plans.add(plan);
      if (Double.isFinite(millis[1])) {
        delays.add(millis[0] / millis[1]);
      }
      Figures.row(
          row.name(),
          row.problem().field().size(),
          plan.proven() ? "yes" : "no",
          gap(plan),
          Figures.seconds(plan.elapsed()),
          millis[0],
          millis[0] / millis[1]);
    }
    Figures.header(
        "proven", "worst gap %", "slowest s", "median proven s", "median delay", "worst delay");
    Figures.row(
        plans.stream().filter(Plan::proven).count() + "/" + plans.size(),
        plans.stream().mapToDouble(Proofs::gap).max().orElseThrow(),
        plans.stream().mapToDouble(plan -> Figures.seconds(plan.elapsed())).max().orElseThrow(),
        Figures.median(
            plans.stream().filter(Plan::proven).mapToDouble(p -> Figures.seconds(p.elapsed()))),
        Figures.median(delays.stream().mapToDouble(d -> d)),
        delays.stream().mapToDouble(d -> d).max().orElse(Double.NaN));
  }

  /**
   * Returns the median with the bound and without. They take turns, to share the machine's noise.
   */
  private static double[] millisToOptimum(KnownOptima.Row row) {
    List<Trace> with = new ArrayList<>();
    List<Trace> without = new ArrayList<>();
    long end = System.nanoTime() + TIME_FOR_SEEDS.toNanos();
    for (int seed = 1; seed <= FEWEST_SEEDS || System.nanoTime() < end; seed++) {
      with.add(WITH_BOUND.time(row.problem(), row.optimum(), seed, LIMIT));
      without.add(SEARCH_ALONE.time(row.problem(), row.optimum(), seed, LIMIT));
    }
    return Stream.of(with, without)
        .mapToDouble(runs -> Figures.median(Arrays.stream(Figures.millisToOptimum(runs))))
        .toArray();
  }

  /** Returns by how many percent of its F a plan is above its bound. */
  private static double gap(Plan plan) {
    double excess = plan.objective() - plan.lowerBound().orElseThrow();
    return plan.proven() ? 0 : 100 * excess / Math.abs(plan.objective());
  }
}

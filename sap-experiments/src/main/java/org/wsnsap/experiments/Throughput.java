package org.wsnsap.experiments;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The moves a second that the default solver prices, on the table or the kernel. */
@Command(name = "throughput", description = "Moves a second under several objectives.")
public final class Throughput implements Runnable {
  @Mixin private KnownOptima known;

  @Override
  public void run() {
    Solver solver =
        Solver.on(known.read(List.of("lakes.txt")).get(0).problem())
            .threads(Contender.CORES)
            .seed(1)
            .timeLimit(Duration.ofSeconds(2));
    WeightedSum paper = WeightedSum.paper();
    Objective ofCounts =
        Objective.ofCounts("own", counts -> Math.sqrt(counts.heads()) - 20 * counts.coverage());
    Objective haul = ListedCosts.named("haul", solver.problem().field());
    Map<String, DoubleSupplier> rates = new LinkedHashMap<>();
    rates.put("the default weights", () -> asReported(solver, paper));
    // A term too small to matter, which differs by site, takes the search off its bit planes.
    Objective uneven = Objective.sumOverSites("uneven", site -> site.served() ? 0 : site.index());
    rates.put("the same, as a table", () -> asReported(solver, paper.plus(1e-12, uneven)));
    rates.put(
        "weights -3, 0, 5, -0.5, 2",
        () -> asReported(solver, WeightedSum.paper(-3, 0, 5, -0.5, 2)));
    rates.put("a function of the counts", () -> asReported(solver, ofCounts));
    rates.put("OpCiE weight 1", () -> asReported(solver, WeightedSum.paper(-4, 1, 10, -1, 1)));
    rates.put("haul, a sum over sites; all served", () -> asReported(solver.minCoverage(1), haul));

    rates.put(
        "with mean-distance", () -> asReported(solver, paper.plus(1, ClusterShape.MEAN_DISTANCE)));
    rates.put(
        "with cluster-imbalance", () -> asReported(solver, paper.plus(1, ClusterShape.IMBALANCE)));
    rates.put(
        "a ratio of sums; all served",
        () -> asReported(solver.minCoverage(1), Objective.ratio("ratio", haul, SitingCosts.HEADS)));
    Objective balance =
        WeightedSum.of(1, ClusterShape.IMBALANCE).plus(1, ClusterShape.MEAN_DISTANCE);
    rates.put(
        "imbalance + mean-distance; all served", () -> asReported(solver.minCoverage(1), balance));
    measure(rates); // the warm-up

    Figures.header("objective", "million moves a second", "times slower");
    double[] measured = measure(rates);
    int row = 0;
    for (String name : rates.keySet()) {
      Figures.row(name, measured[row] / 1e6, measured[0] / measured[row++]);
    }
  }

  private static double[] measure(Map<String, DoubleSupplier> rates) {
    return rates.values().stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
  }

  private static double asReported(Solver solver, Objective objective) {
    Plan plan = solver.minimise(objective).solve();
    return (double) plan.evaluations() / Figures.seconds(plan.elapsed());
  }
}

package org.wsnsap.experiments;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The default solver's head moves a second under several objectives. A head move adds, drops or
 * shifts a head. It counts once if it is priced by the whole objective, however many members then
 * choose their modes again, and not at all if it is priced by an estimate.
 */
@Command(name = "throughput", description = "Head moves a second under several objectives.")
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
        "with mean-distance", () -> onKernel(solver, paper.plus(1, ClusterShape.MEAN_DISTANCE)));
    rates.put(
        "with cluster-imbalance", () -> onKernel(solver, paper.plus(1, ClusterShape.IMBALANCE)));
    measure(rates); // the warm-up

    Figures.header("objective", "million head moves a second", "times slower");
    double[] measured = measure(rates);
    int row = 0;
    for (String name : rates.keySet()) {
      Figures.row(name, measured[row] / 1e6, measured[0] / measured[row++]);
    }
  }

  private static double[] measure(Map<String, DoubleSupplier> rates) {
    return rates.values().stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
  }

  /** For a mix of counts and plain sums over sites, by which the search prices every move. */
  private static double asReported(Solver solver, Objective objective) {
    Plan plan = solver.minimise(objective).solve();
    return (double) plan.evaluations() / Figures.seconds(plan.elapsed());
  }

  /**
   * For an objective that only the kernel can evaluate. The plan's own count includes changes of
   * members and moves priced by estimates, so a term of value 0 does the counting.
   */
  private static double onKernel(Solver solver, WeightedSum objective) {
    LongAdder moves = new LongAdder();
    Objective counter =
        Objective.incremental("counter", network -> 0, network -> new HeadMoveCounter(moves));
    Plan plan = solver.minimise(objective.plus(1, counter)).solve();
    return moves.doubleValue() / Figures.seconds(plan.elapsed());
  }

  /** Counts the times that F is asked for after a change of the heads. */
  private static final class HeadMoveCounter implements IncrementalState {
    private final LongAdder moves;
    private boolean headsChanged;

    HeadMoveCounter(LongAdder moves) {
      this.moves = moves;
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      headsChanged |= from == Mode.HEAD || to == Mode.HEAD;
    }

    @Override
    public void undone(int site, Mode from, Mode to) {}

    @Override
    public double value() {
      if (headsChanged) {
        moves.increment();
        headsChanged = false;
      }
      return 0;
    }
  }
}

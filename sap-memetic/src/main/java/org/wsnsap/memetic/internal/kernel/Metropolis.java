package org.wsnsap.memetic.internal.kernel;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.objectives.Kernel;

/**
 * Metropolis steps on the real objective, with a penalty for each constraint, from the sites of a
 * patch. For one thread.
 */
final class Metropolis {
  /** The unit of temperatures and penalties is the median change in F over this many moves. */
  static final int SAMPLES = 16;

  /**
   * The range, in that unit, of the first penalty. A lower one explores further, and more often
   * ends with no gain.
   */
  private static final double LEAST_PENALTY = 0.2;

  private static final double MOST_PENALTY = 2;

  /** The work of drawing a move, in array entries read. */
  private static final int WORK_PER_DRAW = 100;

  final Trial trial;
  final Patch patch;
  final KernelPlan plan;

  /** For each constraint, the price at which the table has it: 0 unless it is a limit on a sum. */
  double[] tablePrices;

  /** The moves that have raised the cost, and those of them that were accepted. */
  long rises;

  long risesAccepted;

  private final Kernel kernel;
  private final boolean screens;
  private double cost;

  /**
   * @param screens whether the table's total is F, so that it can reject a move on its own
   */
  Metropolis(Trial trial, Patch patch, boolean screens) {
    this.trial = trial;
    this.patch = patch;
    this.screens = screens;
    plan = trial.plan;
    kernel = plan.kernel;
    tablePrices = new double[kernel.constraintCount()];
  }

  /**
   * Reads the cost of the plan as it stands. It must be called after anything else changes that.
   */
  void readCost() {
    cost = plan.guide();
  }

  /** Makes one move, which starts from a site. */
  void step(
      int site,
      MoveMix mix,
      Penalties penalties,
      double temperature,
      UniformRandomProvider random) {
    long before = plan.work;
    double former = cost;
    double penalty = penalties.ofOthers(kernel);

    draw(site, mix, random);
    if (!trial.isEmpty()) {
      decide(penalties, penalty, -temperature * StrictMath.log(random.nextDouble()));
    }
    mix.note(plan.work - before, cost - former);
  }

  /** Returns the sites of the patch that are not served, if the coverage needs more. */
  int[] unserved() {
    return IntStream.range(0, trial.lacksCoverage() ? patch.size : 0)
        .map(patch::site)
        .filter(site -> !trial.isServed(site))
        .toArray();
  }

  private void decide(Penalties penalties, double penalty, double allowed) {
    // A move can save the whole penalty, and can use up the slack of a limit that the table prices.
    double screen = screens ? allowed + penalty : Double.POSITIVE_INFINITY;
    for (int i = 0; screens && i < tablePrices.length; i++) {
      screen -= tablePrices[i] == 0 ? 0 : tablePrices[i] * kernel.excess(i);
    }
    if (trial.completeWithin(screen, penalties.ofCoverage(), patch)) {
      double coverage = trial.coverageRise(penalties.ofCoverage());
      trial.toKernel();
      double after = plan.guide();
      double rise = after - cost + coverage + penalties.ofOthers(kernel) - penalty;
      rises += rise > 0 ? 1 : 0;

      if (rise <= allowed && (rise != 0 || !trial.needsGain())) {
        risesAccepted += rise > 0 ? 1 : 0;
        cost = after;
        trial.keep();
        return;
      }
    }
    trial.undo();
  }

  private void draw(int site, MoveMix mix, UniformRandomProvider random) {
    plan.work += WORK_PER_DRAW;
    mix.draw(random).apply(trial, site, patch, random);
  }

  /**
   * Samples some moves, and returns their typical change in F. Each constraint is first priced so
   * that its typical change costs about as much.
   */
  double start(MoveMix mix, Penalties penalties, UniformRandomProvider random) {
    readCost();
    int constraints = kernel.constraintCount();
    double[] before = IntStream.range(0, constraints).mapToDouble(kernel::excess).toArray();
    double[][] changes = new double[constraints + 1][SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      draw(patch.anySite(random), mix, random);
      trial.completeWithin(Double.POSITIVE_INFINITY, 0, patch);
      trial.toKernel();
      changes[constraints][sample] = plan.guide() - cost;
      for (int i = 0; i < constraints; i++) {
        changes[i][sample] = kernel.excess(i) - before[i];
      }
      trial.undo();
    }
    // Where no move changed F, any unit will do that scales with it.
    double unit = typical(changes[constraints], cost != 0 ? Math.abs(cost) / trial.heads() : 1);
    double penalty = unit * LogUniform.draw(LEAST_PENALTY, MOST_PENALTY, random);
    for (int i = 0; i < constraints; i++) {
      penalties.start(i, tablePrices[i] + penalty / typical(changes[i], Math.max(1, before[i])));
    }
    return unit;
  }

  /** Returns the median size of the changes that are not 0, or a fallback if all are. */
  private static double typical(double[] changes, double fallback) {
    double[] sizes =
        DoubleStream.of(changes).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0 ? fallback : sizes[sizes.length / 2];
  }
}

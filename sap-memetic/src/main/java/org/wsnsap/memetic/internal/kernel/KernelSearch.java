package org.wsnsap.memetic.internal.kernel;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;

/**
 * Improves and crosses plans by the real objective and constraints, a patch at a time. It sees what
 * a table of costs cannot, so it solves for any term by its definition alone. For one thread.
 */
public final class KernelSearch {
  /** The moves for each site in the annealing of a patch: the least, if the table screens them. */
  private static final double FEWEST_SWEEPS = 10;

  /** If it does not, they are the most, and there are at most this many moves for each head. */
  private static final double MOVES_PER_HEAD = 100;

  /**
   * On a field of this many sites, an annealing may have the sweeps that the {@link Effort} allows.
   * They are in inverse proportion to the sites, so that a child takes as long on any field.
   */
  private static final double SITES_OF_USUAL_EFFORT = 1000;

  /** That factor is at most this, and at most the number of the generation. */
  private static final double MOST_EFFORT = 4;

  private static final double MOST_SWEEPS = 1000;

  /** Each annealing draws its length, from this share of the most up. */
  private static final double LEAST_LENGTH = 0.25;

  /** Every patch gets this many moves more, so that one with few sites is still searched. */
  private static final int LEAST_MOVES = 200;

  /**
   * Where each evaluation reads the whole network, this limits the patches annealed for one child,
   * so that generations stay short.
   */
  private static final long MOST_WORK_PER_CHILD = 20_000_000;

  /** In a dense field each move takes long, so this limits the moves in a patch. */
  private static final long MOST_WORK_PER_PATCH = 300_000_000;

  /** The unit of temperatures and penalties is the median change in F over this many moves. */
  private static final int SAMPLES = 16;

  /**
   * The ranges, in that unit, of the starting temperature and of the first penalty. A hotter start
   * or a lower penalty explores further, and more often ends with no gain.
   */
  private static final double COOLEST_START = 0.025;

  private static final double HOTTEST_START = 0.5;
  private static final double LEAST_PENALTY = 0.2;
  private static final double MOST_PENALTY = 2;

  /** The ratio of the first temperature to the last. */
  private static final double COOLING_RATIO = 6;

  /** The same for the short runs that the table cannot screen, which must end colder. */
  private static final double QUENCH_RATIO = 30;

  /** A crossover tries enough patches to cover the field this often. */
  private static final int CROSSOVER_PASSES = 2;

  /** The reviews of the penalties in the annealing of a patch. */
  private static final int REVIEWS = 100;

  /** Needless heads are still dropped after a run is stopped, for about a tenth of a second. */
  private static final long WORK_AFTER_STOP = 50_000_000;

  /** The work of drawing a move, in array entries read. */
  private static final int WORK_PER_DRAW = 100;

  /**
   * What the table knows of a problem.
   *
   * @param objective whether its total is F, so that it can reject a move on its own
   * @param modes whether it knows each site's best mode, so that only heads need move
   * @param terms whether it knows every term well enough to overrule the mode that a site has
   */
  public record Knowledge(boolean objective, boolean modes, boolean terms) {}

  private final KernelPlan plan;
  private final Kernel kernel;
  private final Knowledge known;
  private final Trial trial;
  private final Patch patch;
  private final Penalties penalties;

  /** For each constraint, the price at which the table has it: 0 unless it is a limit on a sum. */
  private double[] tablePrices = {};

  private double bestCost;
  private long bestViolation;
  private int bestHeads;

  /** Makes one thread's search. */
  public KernelSearch(KernelPlan plan, Requirements requirements, Knowledge known) {
    this.plan = plan;
    this.known = known;
    kernel = plan.kernel;
    trial = new Trial(plan, requirements, !known.terms);
    patch = new Patch(plan.problem);
    penalties = new Penalties(kernel, requirements);
  }

  /** Returns the plan with some heads in which the other sites have their best modes by a table. */
  public Allocation around(int[] heads, CostTable costs) {
    BitSet isHead = new BitSet();
    IntStream.of(heads).forEach(isHead::set);
    trial.assignment.load(site -> isHead.get(site) ? Mode.HEAD : Mode.ASLEEP, costs);
    trial.joining.chooseAll();
    trial.settle();
    return Allocation.of(plan.size, trial::mode);
  }

  /**
   * Anneals patches at random places, and keeps the best state of each.
   *
   * @param prices for each constraint, the price at which the costs include it
   */
  public Individual<Allocation> anneal(
      Allocation start, CostTable costs, double[] prices, Effort effort, Context context) {
    load(start, costs);
    tablePrices = prices;
    double sweeps = Math.min(FEWEST_SWEEPS, MOVES_PER_HEAD * bestHeads / plan.size);
    if (known.objective && !plan.isRescored()) {
      // The table rejects most moves cheaply, so there is time for more.
      double growth = Math.min(MOST_EFFORT, (double) context.generation());
      double most = effort.mostSweeps() * Math.min(growth, SITES_OF_USUAL_EFFORT / plan.size);
      double drawn =
          Math.min(MOST_SWEEPS, most) * LogUniform.draw(LEAST_LENGTH, 1, context.random());
      sweeps = Math.max(FEWEST_SWEEPS, drawn);
    }
    int steps = LEAST_MOVES + (int) (sweeps * patch.size);
    long patches =
        plan.isRescored() ? 1 + MOST_WORK_PER_CHILD / (plan.workPerScore * steps) : Long.MAX_VALUE;
    for (int i = 0; i < Math.min(patches, patch.perField()) && !context.stopRequested(); i++) {
      patch.growFrom(centre(context.random()));
      annealPatch(steps, context);
    }
    return plan.load(kernel.allocation());
  }

  /**
   * Crosses two plans by path relinking (Glover 1997). From the centre of each patch outwards, the
   * first plan takes on the second's heads, and the best plan on the way is kept.
   */
  public Individual<Allocation> cross(
      Allocation first, Allocation second, CostTable costs, Context context) {
    load(first, costs);
    for (int i = 0; i < patch.perField() * CROSSOVER_PASSES && !context.stopRequested(); i++) {
      patch.growFrom(context.random().nextInt(plan.size));
      for (int index = 0; index < patch.size && !context.stopRequested(); index++) {
        int site = patch.site(index);
        boolean wanted = second.mode(site) == Mode.HEAD;
        if (wanted != (trial.mode(site) == Mode.HEAD)) {
          trial.exchange(wanted ? Assignment.NONE : site, wanted ? site : Assignment.NONE);
          keep(trial.score());
        }
      }
      trial.restoreBest();
    }
    return plan.load(kernel.allocation());
  }

  /** Drops heads, one at a time, until each that is left would make the plan worse by going. */
  public Individual<Allocation> dropNeedlessHeads(
      Allocation start, CostTable costs, BooleanSupplier stopped) {
    load(start, costs);
    for (int before = 0; before != bestHeads; ) {
      before = bestHeads;
      for (int head : kernel.allocation().sites(Mode.HEAD).toArray()) {
        if (plan.work > WORK_AFTER_STOP && stopped.getAsBoolean()) {
          break;
        }
        trial.exchange(head, Assignment.NONE);
        if (trial.needsPatch()) {
          patch.growFrom(head);
          trial.complete(patch);
        }
        if (bestViolation == 0 && trial.lacksCoverage()) {
          trial.undo();
        } else if (!trial.isEmpty()) {
          keep(trial.score());
          trial.restoreBest();
        }
      }
    }
    return plan.load(kernel.allocation());
  }

  /** Draws the centre of a patch: a site that is not served, if the coverage needs more. */
  private int centre(UniformRandomProvider random) {
    int site = random.nextInt(plan.size);
    while (trial.lacksCoverage() && trial.assignment.states[site].isServed()) {
      site = (site + 1) % plan.size;
    }
    return site;
  }

  private void load(Allocation allocation, CostTable costs) {
    bestCost = trial.load(allocation, costs).cost();
    bestViolation = kernel.violation();
    bestHeads = trial.assignment.heads;
    trial.noteBest();
  }

  /** Keeps the move that was just scored. Of equal plans, the one with fewer heads is the best. */
  private void keep(double cost) {
    trial.keep();
    if (cost <= bestCost || bestViolation > 0) {
      long violation = kernel.violation();
      int heads = trial.assignment.heads;
      boolean tie = cost == bestCost && violation == bestViolation;
      if (tie
          ? heads <= bestHeads
          : Individual.beats((double) violation, cost, (double) bestViolation, bestCost)) {
        trial.noteBest();
        bestCost = cost;
        bestViolation = violation;
        bestHeads = heads;
      }
    }
  }

  /**
   * Each patch draws its own temperature and penalties, because no one value suits every problem.
   */
  private void annealPatch(int wanted, Context context) {
    UniformRandomProvider random = context.random();
    List<Move> moves =
        known.modes || (known.terms && random.nextBoolean()) ? Move.OF_HEADS : Move.ALL;
    long before = plan.work;
    double temperature =
        startPenalties(moves, random) * LogUniform.draw(COOLEST_START, HOTTEST_START, random);
    long steps = Math.min(wanted, MOST_WORK_PER_PATCH * SAMPLES / (plan.work - before));
    double cooling = StrictMath.pow(known.objective ? COOLING_RATIO : QUENCH_RATIO, -1.0 / REVIEWS);
    double cost = bestCost;
    for (int review = 0; review < REVIEWS && !context.stopRequested(); review++) {
      for (long step = 0; step <= steps / REVIEWS; step++) {
        cost = step(moves, cost, temperature, random);
      }
      penalties.review();
      temperature *= cooling;
    }
    trial.restoreBest();
  }

  /** Makes one Metropolis step, and returns F after it. */
  private double step(
      List<Move> moves, double cost, double temperature, UniformRandomProvider random) {
    draw(moves, random);
    if (trial.isEmpty()) {
      return cost;
    }
    double allowed = -temperature * StrictMath.log(random.nextDouble());
    double penalty = penalties.ofOthers();
    // A move can save the whole penalty, and can use up the slack of a limit that the table prices.
    double screen = known.objective ? allowed + penalty : Double.POSITIVE_INFINITY;
    for (int i = 0; i < tablePrices.length; i++) {
      screen -= tablePrices[i] == 0 ? 0 : tablePrices[i] * kernel.excess(i);
    }
    if (trial.leastRise(penalties.ofCoverage()) <= screen) {
      trial.complete(patch);
      double coverage = trial.coverageRise(penalties.ofCoverage());
      if (trial.assignment.rise + coverage <= screen) {
        double after = trial.score();
        if (after - cost + coverage + penalties.ofOthers() - penalty <= allowed) {
          keep(after);
          return after;
        }
      }
    }
    trial.undo();
    return cost;
  }

  private void draw(List<Move> moves, UniformRandomProvider random) {
    plan.work += WORK_PER_DRAW;
    moves.get(random.nextInt(moves.size())).apply(trial, patch.anySite(random), patch, random);
  }

  /**
   * Samples some moves, and returns their typical change in F. Each constraint is first priced so
   * that its typical change costs about as much.
   */
  private double startPenalties(List<Move> moves, UniformRandomProvider random) {
    int constraints = kernel.constraintCount();
    double[] before = IntStream.range(0, constraints).mapToDouble(kernel::excess).toArray();
    double[][] changes = new double[constraints + 1][SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      draw(moves, random);
      trial.complete(patch);
      changes[constraints][sample] = trial.score() - bestCost;
      for (int i = 0; i < constraints; i++) {
        changes[i][sample] = kernel.excess(i) - before[i];
      }
      trial.undo();
    }
    // Where no move changed F, any unit will do that scales with it.
    double unit = typical(changes[constraints], bestCost != 0 ? Math.abs(bestCost) / bestHeads : 1);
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

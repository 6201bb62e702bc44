package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.LogUniform;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;

/**
 * Improves and crosses plans by the real objective and constraints, a patch at a time. It sees what
 * a table of costs cannot: objectives of clusters or of the network, and the limit on cluster size.
 * For one thread.
 */
public final class KernelSearch {
  // Invariant: the kernel's committed state is the best plan met, and bestCost and bestViolation
  // are its score. So undoing all pending changes returns to the best plan.

  /**
   * The modes other than HEAD, in the order in which a site that reaches a head prefers them on a
   * tie.
   */
  private static final Mode[] BY_PREFERENCE = {Mode.SHORT_RANGE, Mode.LONG_RANGE, Mode.ASLEEP};

  /** More passes of a descent than this gain too little for their time. */
  private static final int MOST_PASSES = 12;

  /**
   * The moves in the annealing of a patch: the first number for each head, but at most the second
   * for each site. More moves find more in a patch, and leave time for fewer generations.
   */
  private static final int MOVES_PER_HEAD = 100;

  private static final int MOST_MOVES_PER_SITE = 10;

  /** Every patch gets this many moves more, so that one with few heads is still searched. */
  private static final int LEAST_MOVES = 200;

  /**
   * Where each evaluation reads the whole network, this limits the patches annealed for one child,
   * so that generations stay short.
   */
  private static final long MOST_WORK_PER_CHILD = 20_000_000;

  /**
   * Temperatures and penalties are multiples of the mean change in F over this many random moves.
   * More samples give a steadier unit, and each costs an evaluation.
   */
  private static final int SAMPLES = 16;

  /**
   * A crossover tries enough patches to cover the field this often. More mix better, and cost time.
   */
  private static final int CROSSOVER_PASSES = 2;

  /**
   * The ranges, in that unit, of the starting temperature and of the penalty for a violation. A
   * hotter start or a lower penalty explores further, and more often ends with no gain.
   */
  private static final double COOLEST_START = 0.015;

  private static final double HOTTEST_START = 0.5;
  private static final double LEAST_PENALTY = 0.05;
  private static final double MOST_PENALTY = 1.5;

  /**
   * The ratio of the first temperature to the last. While the plan is infeasible, the penalty rises
   * at the rate at which the temperature falls.
   */
  private static final double COOLING_RATIO = 30;

  private final KernelPlan plan;
  private final Kernel kernel;
  private final Patch patch;
  private final HeadSet headSet;
  private double bestCost;
  private long bestViolation;

  /**
   * Makes one thread's search. Members take their modes from the cost table that the head set has
   * loaded.
   */
  public KernelSearch(Field field, KernelPlan plan, HeadSet headSet) {
    this.plan = plan;
    this.headSet = headSet;
    kernel = plan.kernel;
    patch = new Patch(field);
  }

  /**
   * Gives each site that is not a head its best mode in turn, and repeats while the plan improves.
   */
  public Individual<Allocation> chooseModes(Allocation allocation, Context context) {
    load(allocation);
    // The first pass tries only modes that reach a head. If the objective wants a certain number of
    // sites in a mode, those places then go to sites that are served by it.
    for (int site = 0; site < plan.size && !context.stopRequested(); site++) {
      chooseMode(site, true);
    }
    boolean improved = true;
    for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
      improved = false;
      for (int site = 0; site < plan.size && !context.stopRequested(); site++) {
        improved |= chooseMode(site, false);
      }
    }
    return plan.load(kernel.allocation());
  }

  /** Anneals patches at random places, and keeps the best state of each. */
  public Individual<Allocation> anneal(Allocation allocation, Context context) {
    load(allocation);
    long affordable =
        MOST_WORK_PER_CHILD / (plan.workPerScore * MOST_MOVES_PER_SITE * patch.capacity());
    long patches = plan.isRescored() ? Math.max(1, affordable) : Long.MAX_VALUE;
    for (int i = 0; i < Math.min(patches, patch.perField()) && !context.stopRequested(); i++) {
      patch.growFrom(context.random().nextInt(plan.size));
      annealPatch(context);
    }
    return plan.load(kernel.allocation());
  }

  /**
   * Crosses two plans by path relinking (Glover 1997), a patch at a time. From the centre of a
   * patch outwards, each site of the first parent becomes a head or stops being one, to match the
   * second parent. The best plan along that path is kept.
   */
  public Allocation cross(Allocation first, Allocation second, Context context) {
    load(first);
    for (int i = 0; i < CROSSOVER_PASSES * patch.perField() && !context.stopRequested(); i++) {
      patch.growFrom(context.random().nextInt(plan.size));
      for (int index = 0; index < patch.size() && !context.stopRequested(); index++) {
        int site = patch.site(index);
        boolean wanted = second.mode(site) == Mode.HEAD;
        if (wanted != (kernel.mode(site) == Mode.HEAD)) {
          plan.exchange(wanted ? HeadSet.NONE : site, wanted ? site : HeadSet.NONE);
          keepIfBest(plan.objective());
        }
      }
      kernel.undoTo(0);
    }
    return kernel.allocation();
  }

  private void load(Allocation allocation) {
    plan.takeModesFrom(headSet);
    bestCost = plan.load(allocation).cost();
    bestViolation = kernel.violation();
  }

  private void keepIfBest(double cost) {
    long violation = kernel.violation();
    if (!Individual.beats((double) bestViolation, bestCost, (double) violation, cost)) {
      kernel.commit();
      bestCost = cost;
      bestViolation = violation;
    }
  }

  /** Returns whether the site found a better mode, or an equal one that is preferred. */
  private boolean chooseMode(int site, boolean onlyInReach) {
    Mode before = kernel.mode(site);
    for (int i = 0; before != Mode.HEAD && i < BY_PREFERENCE.length; i++) {
      Mode mode = BY_PREFERENCE[i];
      if (mode != kernel.mode(site)
          && plan.allows(site, mode)
          && (!onlyInReach || kernel.headsInReach(site, mode) > 0)
          && (bestViolation > 0 || plan.price(site, mode) <= bestCost)) {
        tryMode(site, mode);
      }
    }
    return kernel.mode(site) != before;
  }

  private void tryMode(int site, Mode mode) {
    boolean preferred = preference(site, mode) > preference(site, kernel.mode(site));
    plan.change(site, mode);
    double cost = plan.objective();
    if (preferred
        || Individual.beats((double) kernel.violation(), cost, (double) bestViolation, bestCost)) {
      keepIfBest(cost);
    }
    kernel.undoTo(0);
  }

  /** At equal cost a site is served, at short range if it can be, and otherwise sleeps. */
  private int preference(int site, Mode mode) {
    return mode == Mode.ASLEEP ? 1 : kernel.headsInReach(site, mode) > 0 ? mode.digit() : 0;
  }

  /**
   * Each patch draws its own temperature and penalty, because no one value suits every objective.
   */
  private void annealPatch(Context context) {
    UniformRandomProvider random = context.random();
    int heads = 0;
    for (int index = 0; index < patch.size(); index++) {
      heads += kernel.mode(patch.site(index)) == Mode.HEAD ? 1 : 0;
    }
    int steps = LEAST_MOVES + Math.min(MOVES_PER_HEAD * heads, MOST_MOVES_PER_SITE * patch.size());
    double unit = typicalChange(random);
    double temperature = unit * LogUniform.draw(COOLEST_START, HOTTEST_START, random);
    double penalty = unit * LogUniform.draw(LEAST_PENALTY, MOST_PENALTY, random);
    double cooling = StrictMath.pow(COOLING_RATIO, -1.0 / steps);
    double cost = bestCost;
    for (int step = 0; step < steps && !context.stopRequested(); step++) {
      long violation = kernel.violation();
      int mark = kernel.pending();
      Move.applyAny(plan, patch, random);
      double after = kernel.pending() == mark ? cost : plan.objective();
      double rise = after - cost + penalty * (double) (kernel.violation() - violation);
      if (rise <= 0 || rise < -temperature * StrictMath.log(random.nextDouble())) {
        cost = after;
        keepIfBest(cost);
      } else {
        kernel.undoTo(mark);
      }
      temperature *= cooling;
      penalty /= kernel.violation() > 0 ? cooling : 1;
    }
    kernel.undoTo(0);
  }

  /** Returns the mean size of the changes in F that random moves make here. */
  private double typicalChange(UniformRandomProvider random) {
    double sum = 0;
    int count = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Move.applyAny(plan, patch, random);
      double change = Math.abs(plan.objective() - bestCost);
      if (change > 0 && Double.isFinite(change)) {
        sum += change;
        count++;
      }
      kernel.undoTo(0);
    }
    // Where no move changed F, any unit will do that scales with it.
    return count > 0 ? sum / count : bestCost != 0 ? Math.abs(bestCost) / plan.size : 1;
  }
}

package org.wsnsap.memetic.internal.kernel;

import com.google.common.base.Suppliers;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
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
 * Improves and crosses plans by the real objective and constraints. It sees what a table of costs
 * cannot, so it solves for any term by its definition alone. For one thread.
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

  /**
   * The range of the starting temperature, as a share of a move's typical change. A hotter start
   * explores further, and more often ends with no gain.
   */
  private static final double COOLEST_START = 0.025;

  private static final double HOTTEST_START = 0.5;

  /** The ratio of the first temperature to the last. */
  private static final double COOLING_RATIO = 6;

  /** The same for the short runs that the table cannot screen, which must end colder. */
  private static final double QUENCH_RATIO = 30;

  /** The reviews of the penalties in the annealing of a patch. */
  private static final int REVIEWS = 100;

  /** A crossover tries enough patches to cover the field this often. */
  private static final int CROSSOVER_PASSES = 2;

  /** Needless heads are still dropped after a run is stopped, for about a tenth of a second. */
  private static final long WORK_AFTER_STOP = 50_000_000;

  /**
   * What the table knows of a problem.
   *
   * @param objective whether its total is F, so that it can reject a move on its own
   * @param modes whether it knows each site's best mode, so that only heads need move
   * @param terms whether it knows every term well enough to overrule the mode that a site has
   * @param slopes whether it stands for F near a plan, so that its own search does most of the work
   * @param members whether it has a say in who joins a cluster. If not, moves are made straight on
   *     the kernel
   */
  public record Knowledge(
      boolean objective, boolean modes, boolean terms, boolean slopes, boolean members) {}

  private final KernelPlan plan;
  private final Kernel kernel;
  private final Requirements requirements;
  private final Knowledge known;
  private final Supplier<TableTrial> byTable;
  private final Trial trial;
  private final Patch patch;
  private final Supplier<Patch> whole;

  /** Makes one thread's search. */
  public KernelSearch(KernelPlan plan, Requirements requirements, Knowledge known) {
    this.plan = plan;
    this.requirements = requirements;
    this.known = known;
    kernel = plan.kernel;
    byTable = Suppliers.memoize(() -> new TableTrial(plan, requirements, !known.terms));
    trial = known.members ? byTable.get() : new DirectTrial(plan, requirements);
    patch = new Patch(plan.problem);
    whole = Suppliers.memoize(() -> Patch.whole(plan.problem.field()));
  }

  /** Returns the plan with some heads in which the other sites have their best modes by a table. */
  public Allocation around(int[] heads, CostTable costs) {
    return byTable.get().around(heads, costs);
  }

  /**
   * Anneals a plan, and returns the best that it met.
   *
   * @param prices for each constraint, the price at which the costs include it
   */
  public Individual<Allocation> anneal(
      Allocation start, CostTable costs, double[] prices, Effort effort, Context context) {
    load(start, costs);
    // The table meets a partial coverage by reading a whole patch, which must then be small.
    Patch sites = known.slopes || (known.members && choosesMembers()) ? patch : whole.get();
    Metropolis chain = new Metropolis(trial, sites, known.objective);
    chain.tablePrices = prices;
    int steps = known.slopes ? steps(effort, context) : 0;
    long patches =
        plan.isRescored() && known.slopes
            ? 1 + MOST_WORK_PER_CHILD / (plan.workPerScore * steps)
            : Long.MAX_VALUE;
    for (int i = 0; i < Math.min(patches, sites.perField()) && !context.stopRequested(); i++) {
      sites.growFrom(centre(context.random()));
      if (known.slopes) {
        annealBriefly(chain, steps, context);
      } else {
        PatchCooling.run(chain, effort.nanosLeft() / sites.perField(), context);
      }
      trial.restoreBest();
    }
    return result();
  }

  private boolean choosesMembers() {
    return requirements.minServed() > 0 && requirements.minServed() < plan.size;
  }

  private int steps(Effort effort, Context context) {
    if (!known.objective || plan.isRescored()) {
      double sweeps = Math.min(FEWEST_SWEEPS, MOVES_PER_HEAD * trial.heads() / plan.size);
      return LEAST_MOVES + (int) (sweeps * patch.size);
    }
    // The table rejects most moves cheaply, so there is time for more.
    double growth = Math.min(MOST_EFFORT, (double) context.generation());
    double most = effort.mostSweeps() * Math.min(growth, SITES_OF_USUAL_EFFORT / plan.size);
    double drawn = Math.min(MOST_SWEEPS, most) * LogUniform.draw(LEAST_LENGTH, 1, context.random());
    return LEAST_MOVES + (int) (Math.max(FEWEST_SWEEPS, drawn) * patch.size);
  }

  /**
   * Each patch draws its own temperature and penalties, because no one value suits every problem.
   */
  private void annealBriefly(Metropolis chain, int wanted, Context context) {
    UniformRandomProvider random = context.random();
    boolean headsOnly = known.modes || (known.terms && random.nextBoolean());
    MoveMix mix = new MoveMix(headsOnly ? Move.OF_HEADS : Move.ALL);
    Penalties penalties = new Penalties(requirements);
    long before = plan.work;
    double temperature =
        chain.start(mix, penalties, random) * LogUniform.draw(COOLEST_START, HOTTEST_START, random);
    long steps = Math.min(wanted, MOST_WORK_PER_PATCH * Metropolis.SAMPLES / (plan.work - before));
    double cooling = StrictMath.pow(known.objective ? COOLING_RATIO : QUENCH_RATIO, -1.0 / REVIEWS);
    for (int review = 0; review < REVIEWS && !context.stopRequested(); review++) {
      for (long step = 0; step <= steps / REVIEWS; step++) {
        chain.step(patch.anySite(random), mix, penalties, temperature, random);
      }
      penalties.review(kernel);
      temperature *= cooling;
    }
  }

  /**
   * Crosses two plans by path relinking (Glover 1997). From the centre of each patch outwards, the
   * first plan takes on the second's heads, and the best plan on the way is kept.
   */
  public Individual<Allocation> cross(
      Allocation first, Allocation second, CostTable costs, Context context) {
    load(first, costs);
    // On the way, the number of heads may be one that is not allowed.
    trial.minHeads = 1;
    trial.maxHeads = Integer.MAX_VALUE;
    for (int i = 0; i < patch.perField() * CROSSOVER_PASSES && !context.stopRequested(); i++) {
      patch.growFrom(context.random().nextInt(plan.size));
      for (int index = 0; index < patch.size && !context.stopRequested(); index++) {
        int site = patch.site(index);
        boolean wanted = second.mode(site) == Mode.HEAD;
        if (wanted != (trial.mode(site) == Mode.HEAD)) {
          trial.exchange(wanted ? Trial.NONE : site, wanted ? site : Trial.NONE);
          trial.toKernel();
          plan.objective();
          trial.keep();
        }
      }
      trial.restoreBest();
    }
    trial.minHeads = requirements.minHeads();
    trial.maxHeads = requirements.maxHeads();
    return result();
  }

  /** Drops heads, one at a time, until each that is left would make the plan worse by going. */
  public Individual<Allocation> dropNeedlessHeads(
      Allocation start, CostTable costs, BooleanSupplier stopped) {
    if (start.count(Mode.HEAD) <= requirements.minHeads()) {
      return plan.load(start);
    }
    TableTrial drops = byTable.get();
    drops.load(start, costs);
    for (int before = 0; before != drops.bestHeads; ) {
      before = drops.bestHeads;
      for (int head : kernel.allocation().sites(Mode.HEAD).toArray()) {
        if (plan.work > WORK_AFTER_STOP && stopped.getAsBoolean()) {
          break;
        }
        drops.exchange(head, Trial.NONE);
        if (drops.needsPatch()) {
          patch.growFrom(head);
          drops.complete(patch);
        }
        if (drops.bestViolation == 0 && drops.lacksCoverage()) {
          drops.undo();
        } else if (!drops.isEmpty()) {
          drops.toKernel();
          plan.objective();
          drops.keep();
          drops.restoreBest();
        }
      }
    }
    return plan.load(kernel.allocation());
  }

  /** Returns a plan with heads added until it has so many, as far as the rules allow. */
  public Individual<Allocation> withHeads(int least, Allocation start) {
    DirectTrial direct =
        trial instanceof DirectTrial own ? own : new DirectTrial(plan, requirements);
    direct.load(start);
    direct.minHeads = least;
    direct.meetHeadCount(whole.get());
    direct.minHeads = requirements.minHeads();
    return plan.loadPreferred(kernel.allocation());
  }

  /** Draws the centre of a patch: a site that is not served, if the coverage needs more. */
  private int centre(UniformRandomProvider random) {
    int site = random.nextInt(plan.size);
    while (trial.lacksCoverage() && trial.isServed(site)) {
      site = (site + 1) % plan.size;
    }
    return site;
  }

  private void load(Allocation allocation, CostTable costs) {
    if (trial instanceof DirectTrial direct) {
      direct.load(allocation);
    } else {
      byTable.get().load(allocation, costs);
    }
  }

  private Individual<Allocation> result() {
    return known.members ? plan.load(kernel.allocation()) : plan.loadPreferred(kernel.allocation());
  }
}

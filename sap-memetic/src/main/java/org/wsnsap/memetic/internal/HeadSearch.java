package org.wsnsap.memetic.internal;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.memetic.internal.heads.Descent;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.heads.Multipliers;
import org.wsnsap.memetic.internal.heads.Perturbation;
import org.wsnsap.memetic.internal.heads.Recombination;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.memetic.internal.kernel.Regression;
import org.wsnsap.memetic.internal.table.Fit;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.ClusterTerm;
import org.wsnsap.objectives.internal.term.NetworkTerm;

/**
 * One thread's steps of the default solver: construct, cross and improve. Each proposes heads under
 * a table of costs that stands for the objective, and the kernel scores what it proposes.
 */
public final class HeadSearch implements SearchSteps {
  /**
   * The most descents of a new plan, each under a cost table built for the result of the last. One
   * descent may do no more than halve the number of heads, so several are needed.
   */
  private static final int MOST_DESCENTS = 20;

  /**
   * On a field of at most this many sites, a cost table approximates the objective too poorly, so
   * every child is also annealed on the kernel.
   */
  private static final int SMALL_FIELD = 48;

  /**
   * Where the cost table only approximates the objective, one child in this many is also annealed
   * on the kernel. That is slow, but finds the gains that the table misses.
   */
  private static final int CHILDREN_PER_KERNEL_ANNEALING = 2;

  private final Problem problem;
  private final SolverDesign design;
  private final ObjectiveParts parts;
  private final HeadSet heads;
  private final Descent descent;
  private final List<Perturbation> perturbations;
  private final Recombination crossover;
  private final Recombination incumbentMerge;
  private final KernelPlan plan;
  private final Regression regression;
  private final KernelSearch kernelSearch;

  /** Whether the table sees every cost, so that it also knows each member's best mode. */
  private final boolean tableKnowsModes;

  /** Whether some cost or constraint depends on the clusters, which no table sees. */
  private final boolean needsKernel;

  /** Makes a search that keeps its heads and its plan in the two structures given. */
  public HeadSearch(
      Problem problem, SolverDesign design, ObjectiveParts parts, HeadSet heads, KernelPlan plan) {
    this.problem = problem;
    this.design = design;
    this.parts = parts;
    this.heads = heads;
    this.plan = plan;
    descent = new Descent(heads);
    perturbations = design.perturbations().stream().map(make -> make.apply(heads)).toList();
    crossover = design.crossover().apply(heads);
    incumbentMerge = design.incumbentMerge().apply(heads);
    regression = new Regression(problem, parts, plan);
    kernelSearch = new KernelSearch(problem.field(), plan, heads);
    int sites = problem.field().size();
    needsKernel =
        sites <= SMALL_FIELD
            || !parts.hasEveryTable()
            || problem.constraints().maxClusterSize() < sites - 1
            || ObjectiveParts.fittedTerms(problem)
                .anyMatch(term -> term instanceof ClusterTerm || term instanceof NetworkTerm);
    LinearWeights paper = LinearWeights.asGiven(problem);
    tableKnowsModes =
        !needsKernel
            && ObjectiveParts.fittedTerms(problem).findAny().isEmpty()
            && paper.opCiE() == 0
            && parts.uniform().overlap() == 0
            && paper.sore() >= 0;
  }

  /** The iterated local search that every child gets (Lourenço, Martin and Stützle 2003). */
  @Override
  public Individual<Allocation> improve(
      Individual<Allocation> child, int rounds, Effort effort, Context context) {
    Individual<Allocation> best = child;
    for (int round = 0; round < rounds && !context.stopRequested(); round++) {
      loadCostTable(best.genome(), context);
      if (heads.count() == 0) {
        // A start may have all its heads where the rules allow none.
        descent.run(context);
      }
      int[] incumbent = heads.heads();
      Multipliers multipliers = Multipliers.at(heads);

      perturb(multipliers, effort, context);
      int[] perturbed = heads.heads();
      best = better(best, descend(context));

      heads.load(perturbed);
      incumbentMerge.recombine(incumbent, multipliers, context);
      best = better(best, descend(context));
    }
    return tableKnowsModes ? best : refineOnKernel(best, context);
  }

  /** Builds a plan and takes it to a local optimum. */
  @Override
  public Allocation construct(int turn, Context context) {
    int construction = turn % design.constructions().size();
    if (problem.field().size() <= SMALL_FIELD && construction >= SolverDesign.SYSTEMATIC_TURNS) {
      Allocation drawn = randomPlan(context.random());
      loadCostTable(drawn, context);
      return kernelSearch.chooseModes(drawn, context).genome();
    }
    Allocation quick = FirstFit.cover(problem);
    loadCostTable(quick, context);
    Individual<Allocation> best = null;
    for (int[] built : design.constructions().get(construction).build(heads, context)) {
      heads.load(built);
      best = heads.count() == 0 ? best : best == null ? score() : better(best, score());
    }
    if (best == null || context.stopRequested()) {
      return best == null ? quick : better(plan.load(quick), best).genome();
    }
    // The table changes with the plan, so a descent may leave more to gain.
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_DESCENTS && !context.stopRequested(); pass++) {
      loadCostTable(best.genome(), context);
      Individual<Allocation> descended = descend(context);
      improved = descended.beats(best);
      best = better(best, descended);
    }
    return tableKnowsModes
        ? best.genome()
        : kernelSearch.chooseModes(best.genome(), context).genome();
  }

  /** Crosses the elite with the first parent and, unless that child beats it, the two parents. */
  @Override
  public Allocation cross(
      Allocation first,
      Allocation second,
      @Nullable Individual<Allocation> elite,
      Context context) {
    if (elite != null && !elite.genome().equals(first)) {
      Individual<Allocation> mixed = mix(elite.genome(), first, context);
      if (mixed.beats(elite)) {
        return mixed.genome();
      }
    }
    return first.equals(second) ? first : mix(first, second, context).genome();
  }

  private Individual<Allocation> mix(Allocation first, Allocation second, Context context) {
    loadCostTable(first, context);
    crossover.recombine(headsOf(second), Multipliers.at(heads), context);
    Individual<Allocation> child = descend(context);
    return needsKernel
        ? better(child, plan.load(kernelSearch.cross(first, second, context)))
        : child;
  }

  /** Loads a plan's heads, under the table of costs that stands for the objective near it. */
  public void loadCostTable(Allocation allocation, Context context) {
    plan.load(allocation);
    Fit fit = regression.fit(context);
    heads.load(parts.near(plan.counts(), fit), headsOf(allocation));
  }

  private void perturb(Multipliers multipliers, Effort effort, Context context) {
    for (Perturbation perturbation : perturbations) {
      if (perturbation.perturb(multipliers, effort, context)) {
        return;
      }
    }
  }

  private Individual<Allocation> descend(Context context) {
    descent.run(context);
    return score();
  }

  private Individual<Allocation> score() {
    return plan.loadTrimmed(heads.allocation());
  }

  private Individual<Allocation> refineOnKernel(Individual<Allocation> start, Context context) {
    Individual<Allocation> best = start;
    if (!needsKernel) {
      best = kernelSearch.chooseModes(start.genome(), context);
      // The table is only a linear approximation, so some children are annealed as well.
      if (context.place() % CHILDREN_PER_KERNEL_ANNEALING == 0) {
        return best;
      }
    }
    best = better(best, kernelSearch.anneal(best.genome(), context));
    boolean worthChoosingModes = !plan.isRescored() || best.beats(start);
    return worthChoosingModes
        ? better(best, kernelSearch.chooseModes(best.genome(), context))
        : start;
  }

  /**
   * Returns the better of two plans. A tie goes to the newer, so that the search can cross a
   * plateau.
   */
  public static Individual<Allocation> better(
      Individual<Allocation> older, Individual<Allocation> newer) {
    return older.beats(newer) ? older : newer;
  }

  /** Returns a random allocation, at a random density of heads, that has at least one. */
  private Allocation randomPlan(UniformRandomProvider random) {
    int size = problem.field().size();
    double density = random.nextDouble();
    int head = random.nextInt(size);
    while (!problem.constraints().allows(head, Mode.HEAD)) {
      head = (head + 1) % size;
    }
    Mode other = RandomMode.otherThan(Mode.HEAD, random);
    return Allocation.of(
            size,
            site -> {
              Mode mode = random.nextDouble() < density ? Mode.HEAD : other;
              return problem.constraints().allows(site, mode)
                  ? mode
                  : problem.constraints().allows(site, Mode.LONG_RANGE)
                      ? Mode.LONG_RANGE
                      : Mode.HEAD;
            })
        .with(head, Mode.HEAD);
  }

  private static int[] headsOf(Allocation allocation) {
    int[] heads = new int[allocation.count(Mode.HEAD)];
    for (int word = 0, count = 0; count < heads.length; word++) {
      for (long sites = allocation.bits(Mode.HEAD, word); sites != 0; sites &= sites - 1) {
        heads[count++] = Long.SIZE * word + Long.numberOfTrailingZeros(sites);
      }
    }
    return heads;
  }

  /** Returns whether the table misses so much that every child must be annealed on the kernel. */
  public boolean needsKernel() {
    return needsKernel;
  }

  @Override
  public long takeWork(Context context) {
    context.countEvaluations(heads.takePriced() + plan.takeScores());
    return heads.takeWork() + plan.takeWork();
  }
}

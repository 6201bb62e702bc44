package org.wsnsap.memetic.internal.backbone;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.HeadSearch;
import org.wsnsap.memetic.internal.SearchSteps;
import org.wsnsap.memetic.internal.SolverDesign;
import org.wsnsap.memetic.internal.heads.CoverSearch;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.backbone.PlainComponents;

/**
 * One thread's steps of the default solver, where a backbone or redundancy is asked for. A {@link
 * HeadSearch} that ignores both proposes heads, and the {@link BackboneBuilder} repairs them.
 * {@link PatchWeighting} then saves heads, and the kernel anneals the plan under the real
 * objective.
 */
public final class BackboneSearch implements SearchSteps {
  /**
   * The work of weighting for each head, which grows by the first amount in each generation up to
   * the second. Longer runs lose less time to setting up, and share their gains later.
   */
  private static final long WORK_PER_HEAD_AND_GENERATION = 50_000;

  private static final long MOST_WORK_PER_HEAD = 2_000_000;

  /** Where other costs matter too, the odds of weighting fall to this as the run goes on. */
  private static final double LEAST_WEIGHTING_ODDS = 0.5;

  /**
   * Where other costs matter too, weighting gets at most this for each head, to leave them time.
   */
  private static final long MOST_SHARED_WORK_PER_HEAD = 300_000;

  /** The work of a repair, for each link. */
  private static final long WORK_PER_LINK_REPAIRED = 10;

  private final Problem problem;
  private final BackboneBuilder builder;
  private final HeadSet heads;
  private final KernelPlan plan;
  private final KernelPlan relaxedPlan;
  private final HeadSearch relaxed;
  private final KernelSearch kernelSearch;
  private long work;

  /** Makes a search that keeps its heads and its plan in the two structures given. */
  public BackboneSearch(
      Problem problem,
      SolverDesign design,
      ObjectiveParts parts,
      BackboneBuilder builder,
      HeadSet heads,
      KernelPlan plan) {
    this.problem = problem;
    this.builder = builder;
    this.heads = heads;
    this.plan = plan;
    Problem simpler = withoutBackboneOrRedundancy(problem);
    relaxedPlan = new KernelPlan(simpler);
    relaxed = new HeadSearch(simpler, design, parts, heads, relaxedPlan);
    kernelSearch = new KernelSearch(problem.field(), plan, heads);
  }

  private static Problem withoutBackboneOrRedundancy(Problem problem) {
    Constraints all = problem.constraints();
    Constraints others =
        Constraints.none()
            .withMinCoverage(all.minCoverage())
            .withMaxHeads(all.maxHeads())
            .withMaxClusterSize(all.maxClusterSize());
    for (SiteRule rule : SiteRule.values()) {
      others = others.with(rule, all.sites(rule).toArray());
    }
    return new Problem(problem.field(), problem.objective(), others);
  }

  @Override
  public Allocation construct(int turn, Context context) {
    return repair(relaxed.construct(turn, context), context).genome();
  }

  /** Mixing two backbones breaks both, so a child starts as the better parent. */
  @Override
  public Allocation cross(
      Allocation first,
      Allocation second,
      @Nullable Individual<Allocation> elite,
      Context context) {
    return HeadSearch.better(plan.load(first), plan.load(second)).genome();
  }

  @Override
  public Individual<Allocation> improve(
      Individual<Allocation> child, int rounds, Effort effort, Context context) {
    relaxed.loadCostTable(child.genome(), context);
    boolean onlyCountMatters = !relaxed.needsKernel() && CoverSearch.onlyCountMatters(heads);
    double odds = Math.max(LEAST_WEIGHTING_ODDS, 1.0 / (double) context.generation());
    Individual<Allocation> best = child;
    if (onlyCountMatters && joinsCheaply() && context.place() % 2 == 1) {
      best = HeadSearch.better(best, propose(best, effort, context));
    }
    if (onlyCountMatters || context.random().nextDouble() < odds) {
      long most = onlyCountMatters ? MOST_WORK_PER_HEAD : MOST_SHARED_WORK_PER_HEAD;
      long perHead = Math.min(most, WORK_PER_HEAD_AND_GENERATION * context.generation());
      Individual<Allocation> fewer = plan.loadTrimmed(saveHeads(best.genome(), perHead, context));
      best = HeadSearch.better(best, onlyCountMatters ? fewer : chooseModes(fewer, context));
      if (onlyCountMatters ? best.violation() == 0 : best.beats(child) && child.violation() == 0) {
        return best;
      }
    }
    best = HeadSearch.better(best, propose(best, effort, context));
    relaxed.loadCostTable(best.genome(), context);
    return HeadSearch.better(
        best, chooseModes(kernelSearch.anneal(best.genome(), context), context));
  }

  /** Returns whether heads reach so much farther than members that a cover needs few relays. */
  private boolean joinsCheaply() {
    return problem.constraints().redundancy() <= 1
        && problem.headLinks().links() >= 2L * problem.field().neighbours().links();
  }

  /** Improves a plan as if it had no backbone or redundancy, and repairs the result. */
  private Individual<Allocation> propose(
      Individual<Allocation> from, Effort effort, Context context) {
    return repair(
        relaxed.improve(relaxedPlan.load(from.genome()), 1, effort, context).genome(), context);
  }

  /** Repairs a plan as a whole and, if the coverage may allow that, one of its components alone. */
  private Individual<Allocation> repair(Allocation proposed, Context context) {
    int[] all = proposed.sites(Mode.HEAD).toArray();
    Individual<Allocation> best = repair(all, servedTarget(proposed, context.random()));
    if (problem.constraints().hasBackbone() && problem.minServed() < proposed.size()) {
      List<int[]> components =
          PlainComponents.of(
              problem.headLinks(), proposed.size(), site -> proposed.mode(site) == Mode.HEAD);
      int[] one = components.get(context.random().nextInt(components.size()));
      best = HeadSearch.better(best, repair(one, problem.minServed()));
    }
    relaxed.loadCostTable(best.genome(), context);
    return chooseModes(best, context);
  }

  private Individual<Allocation> repair(int[] from, int served) {
    return plan.loadTrimmed(builder.around(builder.withinLimit(repaired(from, served))));
  }

  private WeightedCover repaired(int[] from, int served) {
    work +=
        WORK_PER_LINK_REPAIRED * (problem.field().neighbours().links() + problem.field().size());
    return builder.repair(from, served);
  }

  /** Draws whether to serve as many sites as a plan does, or only as many as the coverage asks. */
  private int servedTarget(Allocation allocation, UniformRandomProvider random) {
    relaxedPlan.load(allocation);
    return Math.max(problem.minServed(), random.nextBoolean() ? relaxedPlan.counts().served() : 0);
  }

  private Allocation saveHeads(Allocation from, long perHead, Context context) {
    int served = servedTarget(from, context.random());
    WeightedCover cover = repaired(from.sites(Mode.HEAD).toArray(), served);
    long before = cover.work();
    work +=
        new PatchWeighting(problem, cover, BackboneBuilder.mostUnserved(cover, served), context)
            .run(perHead * cover.count());
    work += cover.work() - before;
    context.countEvaluations(cover.priced());
    return builder.around(builder.withinLimit(cover));
  }

  private Individual<Allocation> chooseModes(Individual<Allocation> start, Context context) {
    return HeadSearch.better(start, kernelSearch.chooseModes(start.genome(), context));
  }

  @Override
  public long takeWork(Context context) {
    context.countEvaluations(plan.takeScores());
    long taken = work + plan.takeWork() + relaxed.takeWork(context);
    work = 0;
    return taken;
  }
}

package org.wsnsap.memetic.internal.regions;

import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.memetic.internal.steps.Searcher;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;
import org.wsnsap.objectives.internal.table.StatePrices;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The search on a large field: POPMUSIC (Taillard and Voss 2002). In each round the plan is split
 * into regions of whole clusters, and all threads improve regions at once, each as a small problem
 * of its own. The regions depend on the seed alone, so the plan is the same on any number of
 * threads.
 */
public final class RegionSearch implements LargeFieldSearch {
  /** The work on each site in the first round: several times what it takes to set a region up. */
  private static final long FIRST_WORK_PER_SITE = 3000;

  /** Short rounds find the easy gains soonest. Each round is this much longer than the last. */
  private static final double GROWTH = 1.5;

  /**
   * While rounds improve the plan, their work for each site grows only to this. Beyond it, drawing
   * new borders gains more than a longer round.
   */
  private static final long USUAL_WORK_PER_SITE = 8000;

  /** After a round without a gain, the work for each site may grow up to this. */
  private static final long MOST_WORK_PER_SITE = 40_000;

  /** The limit if the field is a single region. Longer rounds would report progress too seldom. */
  private static final long MOST_WORK_PER_SITE_UNPARTED = 500_000;

  /**
   * A graph that cannot be split is searched whole this many times in parallel, and the best result
   * is kept.
   */
  private static final int ATTEMPTS = 2;

  /**
   * With this many regions or more, each round skips one region to make room for the lower bound's
   * task. The number of tasks is then a power of two, as the number of threads usually is, so no
   * task is left to run alone at the end.
   */
  private static final int MANY_REGIONS = 32;

  /** After a round, every site finds its nearest head again, in tasks of this many sites. */
  private static final int SITES_PER_TASK = 1 << 12;

  /**
   * The bound's work in a round, as a share of the regions' work. The bound runs as one task, so
   * with a larger share it would finish last on 32 threads, and keep them waiting.
   */
  private static final double BOUND_SHARE = 1.0 / 32;

  /** One region as its search left it. */
  private record Improved(
      Region region, Individual<Allocation> plan, long work, long evaluations) {}

  private final Problem problem;
  private final SolverDesign design;
  private final WorkerPool pool;
  private final BooleanSupplier stopRequested;

  private final KernelPlan scorer;
  private final SharedPlan plan;
  private final ObjectiveParts parts;

  private @Nullable Partition partition;

  private Individual<Allocation> best;
  private Slopes slopes = Slopes.NONE;
  private StatePrices prices = StatePrices.ZERO;
  private long workPerSite = FIRST_WORK_PER_SITE;
  private boolean gained = true;
  private long mergeNanos;

  /**
   * Builds a first plan, which is the start if that is the best.
   *
   * @param proven whether a plan is optimal, so that no other need be built
   */
  public RegionSearch(
      ObjectiveParts parts,
      SolverDesign design,
      @Nullable Allocation start,
      WorkerPool pool,
      Predicate<Individual<Allocation>> proven,
      Context context) {
    this.parts = parts;
    this.design = design;
    this.pool = pool;
    problem = parts.problem();
    stopRequested = context::stopRequested;
    scorer = new KernelPlan(problem);
    plan = new SharedPlan(problem);

    best = FirstPlan.of(parts, design, start, scorer, pool, proven, context);
  }

  @Override
  public long round(LongConsumer bound, Context context) {
    try {
      return round(partition(context), bound, context);
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, stopRequested);
      return 0;
    }
  }

  private Partition partition(Context context) {
    if (partition == null) {
      StopCheck stop = new StopCheck(stopRequested);
      partition = new Partition(problem.field(), scorer.counts().heads(), context.random(), stop);
      slopes = scorer.slopes(parts);
      prices = parts.pricesNear(scorer.counts(), slopes);
      plan.load(best.genome());
      rejoin();
    }
    return partition;
  }

  private long round(Partition borders, LongConsumer bound, Context context) {
    long seed = context.random().nextLong();
    IntUnaryOperator regionOf = borders.draw(context.random());
    List<Region> regions =
        Region.split(
            best.genome(), site -> regionOf.applyAsInt(plan.nearestHead[site]), borders.regions);
    boolean whole = borders.regions == 1;
    int tasks = whole ? ATTEMPTS : regions.size() - (regions.size() >= MANY_REGIONS ? 1 : 0);
    // Equal budgets keep the threads equally busy, whatever the sizes of the regions.
    long budget = workPerSite * problem.field().size() / borders.regions;
    // After a round without a gain, work on the bound is worth as much as work on the plan.
    long boundWork =
        (long) ((gained ? BOUND_SHARE : 1) * (double) (budget * Math.max(tasks, borders.regions)));
    double[] excesses =
        IntStream.range(0, parts.requirements().binding().size())
            .mapToDouble(scorer::excess)
            .toArray();
    AtomicReferenceArray<@Nullable Improved> results = new AtomicReferenceArray<>(tasks);
    pool.forEach(
        tasks + 1,
        (worker, task) -> {
          if (task == 0) {
            bound.accept(boundWork);
          } else if (!stopRequested.getAsBoolean()) {
            Region region = regions.get((task - 1) % regions.size());
            RowWeighting.Pace pace = whole ? RowWeighting.Pace.SLOW : RowWeighting.Pace.FAST;
            results.set(
                task - 1,
                improve(
                    region,
                    excesses,
                    new RegionEffort(budget, region.sites().length, pace),
                    new TaskContext(seed, context.generation(), task, stopRequested)));
          }
        });
    List<Improved> done =
        IntStream.range(0, tasks).mapToObj(results::get).filter(Objects::nonNull).toList();
    long began = System.nanoTime();
    merge(done, context);
    mergeNanos = System.nanoTime() - began;
    long most =
        whole ? MOST_WORK_PER_SITE_UNPARTED : gained ? USUAL_WORK_PER_SITE : MOST_WORK_PER_SITE;
    workPerSite = Math.min((long) (GROWTH * (double) workPerSite), most);
    long[] work = done.stream().mapToLong(Improved::work).toArray();
    design.regionWork().accept(Longs.concat(new long[] {boundWork}, work));
    context.countEvaluations(done.stream().mapToLong(Improved::evaluations).sum());
    return LongStream.of(work).sum();
  }

  private @Nullable Improved improve(
      Region region, double[] excesses, RegionEffort effort, TaskContext context) {
    Allocation start = region.allocation(plan);
    Problem part =
        region.problem(parts, prices, slopes, start, best.genome().count(Mode.HEAD), excesses);
    Searcher searcher;
    try {
      StopCheck stop = new StopCheck(stopRequested);
      searcher = new Searcher(SearchData.of(ObjectiveParts.of(part, stop), design, stop));
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, stopRequested);
      return null;
    }
    Individual<Allocation> improved = searcher.score(start);
    if (!parts.requirements().sums().isEmpty()) {
      // The descents find the limits' prices.
      improved = searcher.descend(improved, context);
    }
    long work = 0;
    do {
      improved = searcher.improve(improved, 1, effort, context);
      work += searcher.takeWork(context);
    } while (work < effort.work && !context.stopRequested());
    return new Improved(region, improved, work, context.evaluations());
  }

  private void merge(List<Improved> done, Context context) {
    // Attempts on the whole field overwrite each other, so the best goes last.
    for (Improved each :
        done.stream()
            .sorted(
                Comparator.comparing(Improved::plan, Individual.<Allocation>bestFirst()).reversed())
            .toList()) {
      plan.overwrite(each.region.sites(), each.plan.genome());
    }
    rejoin();
    Individual<Allocation> before = best;
    if (!keepIfNoWorse()) {
      // The merged plan can be worse: the prices only approximate the objective, and a nearer head
      // is not always cheaper. So try the regions' results one at a time.
      for (int i = 0; i < done.size() && !context.stopRequested(); i++) {
        plan.load(best.genome());
        plan.overwrite(done.get(i).region.sites(), done.get(i).plan.genome());
        keepIfNoWorse();
      }
      scorer.load(best.genome());
      plan.load(best.genome());
      rejoin();
    }
    slopes = scorer.slopes(parts);
    prices = parts.pricesNear(scorer.counts(), slopes);
    gained = best.beats(before);
  }

  private boolean keepIfNoWorse() {
    Individual<Allocation> merged = scorer.load(plan.allocation());
    boolean kept = !best.beats(merged);
    best = kept ? merged : best;
    return kept;
  }

  private void rejoin() {
    int size = problem.field().size();
    pool.forEach(
        (size + SITES_PER_TASK - 1) / SITES_PER_TASK,
        (worker, task) ->
            plan.rejoin(
                task * SITES_PER_TASK,
                Math.min(size, (task + 1) * SITES_PER_TASK),
                parts.requirements().sums().isEmpty()
                    ? parts.objectiveAlone(prices, slopes)
                    : null));
  }

  @Override
  public Individual<Allocation> best() {
    return best;
  }

  @Override
  public long mergeNanos() {
    return mergeNanos;
  }
}

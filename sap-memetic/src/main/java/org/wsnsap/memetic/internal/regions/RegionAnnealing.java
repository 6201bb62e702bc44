package org.wsnsap.memetic.internal.regions;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.internal.kernel.Cooling;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.RegionAnnealer;
import org.wsnsap.memetic.internal.steps.Searcher;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The search on a large field for an objective that no table stands for. A generation is one
 * cooling of the whole plan. In each stage of it, every region is annealed on its thread's own copy
 * of the plan, so it sees the real objective; then the regions' changes are put together, and new
 * borders are drawn.
 *
 * <p>The coolings grow longer. One long cooling gains more than several short ones, so under a time
 * limit the last is paced by the clock, to end with the run.
 */
public final class RegionAnnealing implements LargeFieldSearch {
  /** The work for each site of the first cooling, and how much longer each next one is. */
  private static final long FIRST_WORK_PER_SITE = 10_000;

  private static final int GROWTH = 4;

  /** A cooling takes all the time that is left, if that is less than so many times the last's. */
  private static final int LAST_COOLING = 40;

  /** A stage has at least this much work for each site, so that merging is a small part of it. */
  private static final long LEAST_STAGE_PER_SITE = 1000;

  /** The bound's work, as a share of a cooling's. */
  private static final double BOUND_SHARE = 1.0 / 32;

  private final Problem problem;
  private final Requirements requirements;
  private final WorkerPool pool;
  private final LongSupplier nanosLeft;
  private final KernelPlan scorer;
  private final RegionAnnealer whole;
  private final Map<Integer, Copy> copies = new ConcurrentHashMap<>();
  private @Nullable Partition partition;
  private Individual<Allocation> best;
  private long workPerSite = FIRST_WORK_PER_SITE;
  private long lastNanos;
  private long mergeNanos;

  private record Copy(KernelPlan plan, RegionAnnealer annealer) {}

  /**
   * Builds a first plan, which is the start if that is the best.
   *
   * @param nanosLeft gives the time until the run's limit
   */
  public RegionAnnealing(
      ObjectiveParts parts,
      @Nullable Allocation start,
      WorkerPool pool,
      LongSupplier nanosLeft,
      Context context) {
    this.pool = pool;
    this.nanosLeft = nanosLeft;
    problem = parts.problem();
    requirements = parts.requirements();
    scorer = new KernelPlan(problem);
    whole = new RegionAnnealer(scorer, requirements);
    best = FirstPlan.of(parts, null, start, scorer, pool, plan -> false, context);
    whole.begin(best.genome(), context.random());
    keepIfBetter();
  }

  @Override
  public long round(LongConsumer bound, Context context) {
    try {
      if (partition == null) {
        StopCheck stop = new StopCheck(context::stopRequested);
        int heads = best.genome().count(Mode.HEAD);
        partition = new Partition(problem.field(), heads, context.random(), stop);
      }
      long work = cool(partition, context);
      bound.accept((long) (BOUND_SHARE * (double) work));
      return work;
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, context::stopRequested);
      return 0;
    }
  }

  private long cool(Partition borders, Context context) {
    whole.begin(best.genome(), context.random());
    long left = nanosLeft.getAsLong();
    long began = System.nanoTime();
    boolean isLast = left / LAST_COOLING < lastNanos;
    double wanted = isLast ? (double) left / (double) lastNanos / GROWTH : 1;
    long stageWork =
        Math.max(LEAST_STAGE_PER_SITE, (long) (wanted * (double) workPerSite / Cooling.STAGES));
    List<Cooling> coolings =
        Stream.generate(() -> new Cooling(requirements)).limit(borders.regions).toList();
    long done = 0;
    for (double progress = 0; progress < 1 && !context.stopRequested(); ) {
      stage(borders, coolings, progress, stageWork, context);
      done += stageWork;
      double byClock = (double) (System.nanoTime() - began) / (double) Math.max(1, left);
      progress = isLast ? byClock : (double) done / (double) workPerSite;
    }
    lastNanos = System.nanoTime() - began;
    workPerSite = GROWTH * done;
    keepIfBetter();
    return done * problem.field().size();
  }

  private void stage(
      Partition borders, List<Cooling> coolings, double progress, long work, Context context) {
    Allocation start = whole.current().genome();
    IntUnaryOperator regionOf = borders.draw(context.random());
    List<Region> regions = Region.split(start, regionOf, borders.regions);
    int heads = start.count(Mode.HEAD);
    long seed = context.random().nextLong();
    Allocation[] results = new Allocation[regions.size()];
    LongAdder scores = new LongAdder();
    pool.forEach(
        regions.size(),
        (worker, task) -> {
          Copy copy = copies.computeIfAbsent(worker, unused -> newCopy());
          Region region = regions.get(task);
          copy.annealer.follow(whole, start);
          int[] spare = {
            region.share(Math.max(0, heads - requirements.minHeads()), start, heads),
            region.share(Math.min(start.size(), requirements.maxHeads()) - heads, start, heads)
          };
          Context own = new TaskContext(seed, context.generation(), task, context::stopRequested);
          long budget = work * region.sites().length;
          results[task] =
              copy.annealer.anneal(region.sites(), spare, coolings.get(task), progress, budget, own);
          scores.add(copy.plan.takeScores());
        });
    for (int i = 0; i < results.length; i++) {
      whole.merge(regions.get(i).sites(), results[i], progress);
    }
    context.countEvaluations(scores.sum());
  }

  private Copy newCopy() {
    KernelPlan plan = new KernelPlan(problem);
    return new Copy(plan, new RegionAnnealer(plan, requirements));
  }

  private void keepIfBetter() {
    long began = System.nanoTime();
    best = Searcher.better(best, scorer.loadPreferred(whole.current().genome()));
    mergeNanos = 2 * (System.nanoTime() - began);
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

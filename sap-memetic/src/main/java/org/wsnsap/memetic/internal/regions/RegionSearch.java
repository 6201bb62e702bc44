package org.wsnsap.memetic.internal.regions;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.internal.HeadSearch;
import org.wsnsap.memetic.internal.SolverDesign;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.Regression;
import org.wsnsap.memetic.internal.table.LinearCounts;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/**
 * The search on a large field: POPMUSIC (Taillard and Voss 2002). In each round the plan is split
 * into regions of whole clusters, and all threads improve regions at once, each as a small problem
 * of its own. The regions depend on the seed alone, so the plan is the same on any number of
 * threads.
 */
final class RegionSearch {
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

  /** One region as its search left it. */
  private record Improved(
      Region region, Individual<Allocation> plan, long work, long evaluations) {}

  private final Problem problem;
  private final SolverDesign design;
  private final WorkerPool pool;
  private final BooleanSupplier stopRequested;
  private final SplitMix64 seeds;
  private final KernelPlan scorer;
  private final SharedPlan plan;
  private final ObjectiveParts parts;
  private final Regression regression;
  private final Partition partition;
  private Individual<Allocation> best;
  private LinearCounts countPrices;
  private long workPerSite = FIRST_WORK_PER_SITE;
  private long rounds;
  private long evaluations;
  private long[] taskWork = {};
  private long mergeNanos;

  /**
   * Prepares to improve a plan that has heads for two regions or more.
   *
   * @param scorer has that plan loaded
   * @throws CancellationException if a stop is requested meanwhile
   */
  RegionSearch(
      Problem problem,
      SolverDesign design,
      Individual<Allocation> first,
      KernelPlan scorer,
      WorkerPool pool,
      TaskContext context) {
    this.problem = problem;
    this.design = design;
    this.scorer = scorer;
    this.pool = pool;
    stopRequested = context::stopRequested;
    seeds = new SplitMix64(context.random().nextLong());
    best = first;
    plan = new SharedPlan(problem);
    StopCheck stop = new StopCheck(stopRequested);
    parts = ObjectiveParts.withoutTables(problem, stop);
    partition = new Partition(problem.field(), scorer.counts().heads(), context.random(), stop);
    regression = new Regression(problem, parts, scorer);
    countPrices = linearCounts(context);
    plan.load(first.genome());
    rejoin();
  }

  private LinearCounts linearCounts(Context context) {
    return parts.ofCounts(scorer.counts(), regression.fit(context));
  }

  /** Returns the work that the next round will take, in array entries read. */
  long nextWork() {
    return workPerSite * problem.field().size() * (partition.regions == 1 ? ATTEMPTS : 1);
  }

  /** Runs a round, with one other task beside those of the regions. */
  void round(Runnable otherTask) {
    long seed = seeds.nextLong();
    TaskContext own = new TaskContext(seed, ++rounds, -1, stopRequested);
    List<Region> regions =
        Region.split(
            problem, scorer.counts(), plan, partition.draw(own.random()), partition.regions);
    int skipped = regions.size() >= MANY_REGIONS ? 1 : 0;
    int tasks = partition.regions == 1 ? ATTEMPTS : regions.size() - skipped;
    AtomicReferenceArray<@Nullable Improved> done = new AtomicReferenceArray<>(tasks);
    pool.forEach(
        tasks + 1,
        (worker, task) -> {
          if (task == 0) {
            otherTask.run();
          } else if (!stopRequested.getAsBoolean()) {
            TaskContext context = new TaskContext(seed, rounds, task, stopRequested);
            done.set(task - 1, improve(regions.get((task - 1) % regions.size()), context));
          }
        });
    long began = System.nanoTime();
    merge(IntStream.range(0, tasks).mapToObj(done::get).filter(Objects::nonNull).toList(), own);
    mergeNanos = System.nanoTime() - began;
  }

  private @Nullable Improved improve(Region region, TaskContext context) {
    Allocation start = region.allocation(plan);
    Problem part = region.problem(problem, countPrices, start);
    KernelPlan kernel = new KernelPlan(part);
    HeadSearch search;
    try {
      StopCheck stop = new StopCheck(stopRequested);
      ObjectiveParts table = ObjectiveParts.of(part, stop);
      search =
          new HeadSearch(part, design, table, HeadSet.factory(part, table, stop).get(), kernel);
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, stopRequested);
      return null;
    }
    // Equal budgets keep the threads equally busy, whatever the sizes of the regions.
    long budget = workPerSite * problem.field().size() / partition.regions;
    Effort effort =
        new RegionEffort(
            budget,
            region.sites().length,
            partition.regions == 1 ? RowWeighting.Pace.SLOW : RowWeighting.Pace.FAST);
    Individual<Allocation> improved = kernel.load(start);
    long work = 0;
    while (work < budget && !context.stopRequested()) {
      improved = search.improve(improved, 1, effort, context);
      work += search.takeWork(context);
    }
    return new Improved(region, improved, work, context.evaluations());
  }

  private void merge(List<Improved> done, Context context) {
    taskWork = done.stream().mapToLong(Improved::work).toArray();
    evaluations += done.stream().mapToLong(Improved::evaluations).sum();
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
    countPrices = linearCounts(context);
    workPerSite = nextWorkPerSite(best.beats(before));
  }

  private boolean keepIfNoWorse() {
    Individual<Allocation> merged = scorer.load(plan.allocation());
    boolean kept = !best.beats(merged);
    best = kept ? merged : best;
    return kept;
  }

  private long nextWorkPerSite(boolean gained) {
    if (partition.regions == 1) {
      return Math.min((long) (GROWTH * (double) workPerSite), MOST_WORK_PER_SITE_UNPARTED);
    }
    long most = gained ? USUAL_WORK_PER_SITE : MOST_WORK_PER_SITE;
    return Math.min((long) (GROWTH * (double) workPerSite), most);
  }

  private void rejoin() {
    int size = problem.field().size();
    pool.forEach(
        (size + SITES_PER_TASK - 1) / SITES_PER_TASK,
        (worker, task) ->
            plan.rejoin(
                task * SITES_PER_TASK, Math.min(size, (task + 1) * SITES_PER_TASK), countPrices));
  }

  /** Returns the best plan so far. */
  Individual<Allocation> best() {
    return best;
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns the work of each region's task in the last round. */
  long[] taskWork() {
    return taskWork.clone();
  }

  /** Returns how long it took to put the last round's regions together. */
  long mergeNanos() {
    return mergeNanos;
  }
}

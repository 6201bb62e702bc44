package org.wsnsap.memetic.internal.regions;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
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
  private static final long MOST_WORK_PER_SITE = 2_500_000;

  /** A cooling with less work for each site than this starts cooler, in proportion. */
  private static final double WORK_FOR_HOT_START = 100_000;

  /** A cooling takes all the time that is left, if it would otherwise take this share or more. */
  private static final double SHARE_OF_LAST = 0.03;

  /**
   * A stage has this much work for each site, so that merging is a small part of it; but a cooling
   * has at least the second number of stages.
   */
  private static final long STAGE_PER_SITE = 12_000;

  private static final int FEWEST_STAGES = 6;

  /**
   * The first stage is shorter by this factor, and so are those of the quench, which change little.
   */
  private static final int SHORT_STAGE = 5;

  /** The first generations are rounds on the table, while they gain, and at most this many. */
  private static final int MOST_TABLE_ROUNDS = 10;

  /** After the table's search, a cooling begins where only this share of the rises is accepted. */
  private static final double AFTER_TABLE = 0.01;

  /** After a cooling that gains nothing, that share is divided by this. */
  private static final double COOLER = 4;

  /** The bound's work, as a share of a cooling's. */
  private static final double BOUND_SHARE = 1.0 / 32;

  private final Problem problem;
  private final Requirements requirements;
  private final WorkerPool pool;
  private final LongSupplier nanosLeft;
  private final KernelPlan scorer;

  /** The sites in an order that keeps near ones together, and the place of each in it. */
  private final int[] order;

  private final int[] rank;
  private final RegionAnnealer whole;
  private final Map<Integer, Copy> copies = new ConcurrentHashMap<>();
  private @Nullable Partition partition;
  private @Nullable RegionSearch table;
  private int tableRounds;
  private Individual<Allocation> best;
  private long workPerSite = FIRST_WORK_PER_SITE;
  private double nanosPerWork = 1;

  /** The share of rises that a long cooling accepts at first. It falls after each that fails. */
  private double heat;

  private long mergeNanos;

  private record Copy(KernelPlan plan, RegionAnnealer annealer) {}

  /**
   * Builds a first plan, which is the start if that is the best.
   *
   * @param table searches the part of the objective that is a table, if there is one
   * @param nanosLeft gives the time until the run's limit
   */
  public RegionAnnealing(
      ObjectiveParts parts,
      @Nullable Allocation start,
      @Nullable RegionSearch table,
      WorkerPool pool,
      LongSupplier nanosLeft,
      Context context) {
    this.pool = pool;
    this.table = table;
    heat = table == null ? Cooling.HOT : AFTER_TABLE;
    this.nanosLeft = nanosLeft;
    problem = parts.problem();
    requirements = parts.requirements();
    order = RegionAnnealer.order(problem.field());
    rank = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      rank[order[place]] = place;
    }
    scorer = new KernelPlan(problem);
    whole = new RegionAnnealer(scorer, requirements);
    best =
        table != null
            ? table.best()
            : FirstPlan.of(parts, null, start, scorer, pool, plan -> false, context);
    whole.begin(best.genome(), order);
    keepIfBetter();
  }

  @Override
  public long round(LongConsumer bound, Context context) {
    if (table != null) {
      Individual<Allocation> before = table.best();
      long work = table.round(bound, context);
      best = Searcher.better(best, table.best());
      table = table.best().beats(before) && ++tableRounds < MOST_TABLE_ROUNDS ? table : null;
      return work;
    }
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
    Individual<Allocation> before = best;
    whole.begin(best.genome(), order);
    int sites = problem.field().size();
    double left = (double) Math.max(1, nanosLeft.getAsLong());
    long began = System.nanoTime();
    boolean isLast = nanosPerWork * (double) (workPerSite * sites) >= SHARE_OF_LAST * left;
    // A short cooling has no time to make up for a hot start.
    DoubleSupplier length = () -> isLast ? left / nanosPerWork / sites : (double) workPerSite;
    double accepted = heat * Math.min(1, length.getAsDouble() / WORK_FOR_HOT_START);
    List<Cooling> coolings =
        Stream.generate(() -> new Cooling(requirements, accepted, true))
            .limit(borders.regions)
            .toList();
    long done = 0;
    for (double progress = 0; progress < 1 && !context.stopRequested(); ) {
      double total = length.getAsDouble();
      double usual =
          Math.max(total / Cooling.STAGES, Math.min(STAGE_PER_SITE, total / FEWEST_STAGES));
      boolean isShort = progress == 0 || progress >= Cooling.QUENCH;
      double untilQuench = Math.max(usual / SHORT_STAGE, total * (Cooling.QUENCH - progress));
      long work = 1 + (long) (isShort ? usual / SHORT_STAGE : Math.min(usual, untilQuench));
      stage(borders, coolings, progress, work, context);
      done += work;
      double nanos = (double) (System.nanoTime() - began);
      nanosPerWork = nanos / (double) (done * sites);
      progress = isLast ? nanos / left : (double) done / total;
    }
    workPerSite = Math.min(MOST_WORK_PER_SITE, GROWTH * done);
    keepIfBetter();
    heat /= best.beats(before) ? 1 : COOLER;
    return done * sites;
  }

  private void stage(
      Partition borders, List<Cooling> coolings, double progress, long work, Context context) {
    Individual<Allocation> current = whole.current();
    best = Searcher.better(best, current);
    Allocation start = current.genome();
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
          copy.annealer.allowHeads(
              region.share(Math.max(0, heads - requirements.minHeads()), start, heads),
              region.share(Math.min(start.size(), requirements.maxHeads()) - heads, start, heads));
          Context own = new TaskContext(seed, context.generation(), task, context::stopRequested);
          long budget = work * region.sites().length;
          results[task] =
              copy.annealer.anneal(
                  inOrder(region.sites()), coolings.get(task), progress, budget, own);
          scores.add(copy.plan.takeScores());
        });
    for (int i = 0; i < results.length; i++) {
      whole.merge(inOrder(regions.get(i).sites()), results[i], progress);
    }
    context.countEvaluations(scores.sum());
  }

  private int[] inOrder(int[] sites) {
    return IntStream.of(sites)
        .map(site -> rank[site])
        .sorted()
        .map(place -> order[place])
        .toArray();
  }

  private Copy newCopy() {
    KernelPlan plan = new KernelPlan(problem);
    return new Copy(plan, new RegionAnnealer(plan, requirements));
  }

  private void keepIfBetter() {
    long began = System.nanoTime();
    best = scorer.loadPreferred(Searcher.better(best, whole.current()).genome());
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

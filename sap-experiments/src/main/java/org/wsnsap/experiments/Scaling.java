package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.LongStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How the search by regions scales with the sites of a scatter, and with threads. */
@Command(name = "scaling", description = "Large covers: time against sites, and against threads.")
public final class Scaling implements Runnable {
  private static final int NEIGHBOURS = 25;

  /** A plan is close once it is within this many percent of the run's last. */
  private static final double CLOSE = 1;

  private static final int ROUNDS_TIMED = 12;
  private static final int MANY_THREADS = 32;
  private static final Objective HEADS = Objective.ofCounts("heads", Counts::heads);

  @Option(names = "--sites", split = ",", description = "The sizes of the scatters.")
  private List<Integer> sizes = List.of(100_000, 1_000_000);

  @Override
  public void run() {
    Solver first = solver(sizes.get(0));
    first.timeLimit(Duration.ofSeconds(2)).solve(); // the warm-up
    first.minimise(HEADS).timeLimit(Duration.ofSeconds(2)).solve();

    Figures.header("threads", "million moves a second", "ratio");
    double alone = movesPerSecond(first.minimise(HEADS).threads(1));
    double together = movesPerSecond(first.minimise(HEADS));
    Figures.row(1, alone / 1e6, 1);
    Figures.row(Contender.CORES, together / 1e6, together / alone);

    Figures.header(
        "objective",
        "sites",
        "first F",
        "within 1 % at s",
        "last F",
        "at s",
        "tasks a round",
        MANY_THREADS + " threads: busy %");
    for (int sites : sizes) {
      Solver solver = solver(sites);
      runToItsEnd("heads", solver.minimise(HEADS));
      runToItsEnd("default", solver.minimise(WeightedSum.paper()));
    }
  }

  private static Solver solver(int sites) {
    return Solver.on(MadeFields.scatter(sites, NEIGHBOURS))
        .minCoverage(1)
        .threads(Contender.CORES)
        .seed(1);
  }

  private static double movesPerSecond(Solver solver) {
    Plan plan = solver.generations(ROUNDS_TIMED).solve();
    return (double) plan.evaluations() / Figures.seconds(plan.elapsed());
  }

  private static void runToItsEnd(String name, Solver solver) {
    List<long[]> rounds = new ArrayList<>();
    SolverDesign all = SolverDesign.DEFAULT;
    SolverDesign recording =
        new SolverDesign(
            all.population(),
            all.constructions(),
            all.perturbations(),
            all.crossover(),
            all.incumbentMerge(),
            rounds::add);
    Plan plan = solver.algorithm(new Variant(recording, LowerBound::of)).solve();
    checkArgument(!rounds.isEmpty(), "the field is too small for regions");
    Duration close =
        plan.history().stream()
            .filter(round -> Figures.gap(round.best().cost(), plan.objective()) <= CLOSE)
            .findFirst()
            .orElseThrow()
            .elapsed();
    long work = rounds.stream().flatMapToLong(Arrays::stream).sum();
    long span = rounds.stream().mapToLong(Scaling::makespan).sum();
    Figures.row(
        name,
        solver.problem().field().size(),
        Decimals.brief(plan.history().get(0).best().cost(), 5),
        Figures.seconds(close),
        Decimals.brief(plan.objective(), 5),
        Figures.seconds(plan.elapsed()),
        rounds.get(0).length,
        100.0 * (double) work / (double) span / MANY_THREADS);
  }

  /** Returns the work of the busiest of many threads, if each takes the next task when free. */
  private static long makespan(long[] tasks) {
    PriorityQueue<Long> loads =
        new PriorityQueue<>(LongStream.of(new long[MANY_THREADS]).boxed().toList());
    for (long task : tasks) {
      loads.add(loads.remove() + task);
    }
    return loads.stream().mapToLong(Long::longValue).max().orElseThrow();
  }
}

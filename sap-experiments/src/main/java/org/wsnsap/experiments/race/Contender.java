package org.wsnsap.experiments.race;

import java.time.Duration;
import java.util.stream.IntStream;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.objectives.Problem;

/** A solver in a race. */
public record Contender(String name, Runner runner) {
  /** Every contender gets this many cores. The exact solver's proof uses one of them. */
  public static final int CORES = 2;

  /** One run of a solver. */
  @FunctionalInterface
  public interface Runner {
    /**
     * Searches until the trace {@linkplain Trace#isOver is over}, and tells it of feasible plans.
     */
    void run(Problem problem, long seed, Trace trace);
  }

  /** Returns one of the library's algorithms as a contender. */
  public static Contender of(String name, Algorithm algorithm) {
    return new Contender(
        name,
        (problem, seed, trace) -> {
          Plan plan =
              Solver.on(problem)
                  .algorithm(algorithm)
                  .seed(seed)
                  .threads(CORES)
                  .generations(Integer.MAX_VALUE)
                  .timeLimit(trace.limit())
                  .target(trace.target())
                  .listener(
                      generation -> {
                        if (generation.best().violation() == 0) {
                          trace.offer(generation.best().cost());
                        }
                      })
                  .solve();
          if (plan.feasible()) {
            trace.offer(plan.objective());
          }
        });
  }

  /** Returns a solver for one thread as a contender: each core runs it with a seed of its own. */
  public static Contender onEachCore(String name, Runner alone) {
    return new Contender(
        name,
        (problem, seed, trace) ->
            IntStream.range(0, CORES)
                .parallel()
                .forEach(core -> alone.run(problem, CORES * seed + core, trace)));
  }

  /** Runs once on a fresh clock. */
  public Trace time(Problem problem, double optimum, long seed, Duration limit) {
    Trace trace = new Trace(optimum, limit);
    runner.run(problem, seed, trace);
    return trace;
  }
}

package org.wsnsap.experiments.race;

import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.function.Function;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.objectives.Problem;

/**
 * Timefold's simulated annealing on one thread. It cools over its time limit, so one long run would
 * arrive late on an easy field: it runs again and again instead, each time for longer. {@link
 * Tuning} has its settings, and how they were found.
 */
final class TimefoldAnnealing {
  private static final long FIRST_MILLIS = 20;
  private static final double GROWTH = 1.5;

  private TimefoldAnnealing() {}

  static Contender contender(String name, Function<Problem, Encoding> encodingOf) {
    return Contender.onEachCore(
        name,
        (problem, seed, trace) -> {
          Tuning tuning = Tuning.forTimefold(problem);
          Encoding encoding = encodingOf.apply(problem);
          PeerMoves peerMoves = new PeerMoves(problem, encoding.values());
          TimefoldModel.Run run =
              new TimefoldModel.Run(
                  problem.field(),
                  encoding,
                  peerMoves,
                  tuning.penalty(),
                  new SplitMix64(seed),
                  trace);
          int[] start = peerMoves.start(run.random());
          TimefoldModel.Layout best = TimefoldModel.Layout.of(run, site -> start[site]);
          SolverFactory<TimefoldModel.Layout> factory =
              SolverFactory.create(config(tuning.temperature(), run.random().nextLong()));
          for (double millis = FIRST_MILLIS; !trace.isOver(); millis *= GROWTH) {
            long allowed = Math.min((long) millis, 1 + trace.left().toMillis());
            TerminationConfig end = new TerminationConfig().withMillisecondsSpentLimit(allowed);
            best =
                factory
                    .buildSolver(
                        new SolverConfigOverride<TimefoldModel.Layout>().withTerminationConfig(end))
                    .solve(best);
          }
        });
  }

  private static SolverConfig config(double heat, long seed) {
    String temperature = Long.toString(Math.round(heat * TimefoldModel.POINTS_PER_UNIT));
    LocalSearchAcceptorConfig acceptor =
        new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(temperature);
    return new SolverConfig()
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withRandomSeed(seed)
        .withSolutionClass(TimefoldModel.Layout.class)
        .withEntityClasses(TimefoldModel.Cell.class)
        .withScoreDirectorFactory(
            new ScoreDirectorFactoryConfig()
                .withIncrementalScoreCalculatorClass(TimefoldModel.Calculator.class))
        .withPhases(
            new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                    new MoveIteratorFactoryConfig()
                        .withMoveIteratorFactoryClass(TimefoldModel.Moves.class))
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
  }
}

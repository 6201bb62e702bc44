package org.wsnsap.objectives.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;

/**
 * Drives an objective through seeded changes, priced, applied and undone, and compares it after
 * each with scoring from scratch. Values may differ by 1e-9 of the largest seen. Use a field of
 * some tens of sites. Immutable.
 *
 * <pre>{@code
 * ObjectiveVerifier.on(Field.grid(6, 7)).verify(myObjective);
 * }</pre>
 */
public final class ObjectiveVerifier {
  private static final int STEPS_PER_ROUND = 100;
  private static final List<Step.Action> ACTIONS = List.of(Step.Action.values());

  private final Field field;
  private final long seed;
  private final int rounds;

  private ObjectiveVerifier(Field field, long seed, int rounds) {
    this.field = field;
    this.seed = seed;
    this.rounds = rounds;
  }

  /** Returns a verifier with seed 1 and 30 rounds. */
  public static ObjectiveVerifier on(Field field) {
    return new ObjectiveVerifier(field, 1, 30);
  }

  /** Sets the seed from which every change is drawn. */
  public ObjectiveVerifier seed(long seed) {
    return new ObjectiveVerifier(field, seed, rounds);
  }

  /** Sets the number of rounds. Each takes 100 steps from a fresh random allocation. */
  public ObjectiveVerifier rounds(int rounds) {
    if (rounds < 1) {
      throw new IllegalArgumentException("the verifier needs at least one round, not " + rounds);
    }
    return new ObjectiveVerifier(field, seed, rounds);
  }

  /**
   * Throws an {@link AssertionError}, with the report as its message, if the objective is wrong.
   */
  public void verify(Objective objective) {
    Optional<Discrepancy> found = findDiscrepancy(objective);
    if (found.isPresent()) {
      throw new AssertionError(found.get().toString());
    }
  }

  /** Returns the first difference found, cut down to the steps that it needs. */
  public Optional<Discrepancy> findDiscrepancy(Objective objective) {
    Problem problem = new Problem(field, objective, Constraints.none());
    UniformRandomProvider random = new SplitMix64(seed);
    for (int round = 0; round < rounds; round++) {
      // Rounds range from lone heads to crowds of them.
      double headRate = 0.4 * random.nextDouble() * random.nextDouble();
      Allocation start = Allocation.of(field.size(), site -> mode(headRate, random));
      List<Step> steps =
          Stream.generate(() -> step(headRate, random)).limit(STEPS_PER_ROUND).toList();
      Replay replay = new Replay(problem, start, steps);
      if (replay.discrepancy().isPresent()) {
        return replay.shortest().discrepancy();
      }
    }
    return Optional.empty();
  }

  private Step step(double headRate, UniformRandomProvider random) {
    Step.Action action = ACTIONS.get(random.nextInt(ACTIONS.size()));
    return new Step(action, random.nextInt(field.size()), mode(0.1 + headRate, random));
  }

  private static Mode mode(double headRate, UniformRandomProvider random) {
    // Digits 2, 3 and 0 are the modes of a site that is no head.
    return random.nextDouble() < headRate ? Mode.HEAD : Mode.ofDigit((2 + random.nextInt(3)) % 4);
  }
}

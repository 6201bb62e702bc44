package org.wsnsap.memetic.internal.kernel;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;

/** Draws modes uniformly. */
public final class RandomMode {
  private static final int MODES = Mode.values().length;

  private RandomMode() {}

  /** Returns one of the three modes other than the given one, each as likely. */
  static Mode otherThan(Mode mode, UniformRandomProvider random) {
    return Mode.ofDigit((mode.digit() + 1 + random.nextInt(MODES - 1)) % MODES);
  }

  /**
   * Returns a plan that keeps the site rules, with heads at a random density and one other mode.
   */
  public static Allocation plan(Problem problem, UniformRandomProvider random) {
    Constraints rules = problem.constraints();
    int size = problem.field().size();
    int[] eligible = IntStream.range(0, size).filter(s -> rules.allows(s, Mode.HEAD)).toArray();
    double density = random.nextDouble();
    Mode other = otherThan(Mode.HEAD, random);
    return Allocation.of(
            size,
            site ->
                Stream.of(random.nextDouble() < density ? Mode.HEAD : other, Mode.LONG_RANGE)
                    .filter(mode -> rules.allows(site, mode))
                    .findFirst()
                    .orElse(Mode.HEAD))
        .with(eligible[random.nextInt(eligible.length)], Mode.HEAD);
  }
}

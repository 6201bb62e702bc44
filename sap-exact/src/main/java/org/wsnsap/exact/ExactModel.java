package org.wsnsap.exact;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Optional;
import org.wsnsap.objectives.Problem;

/**
 * A problem as one integer program, to be written for another solver. Its least cost is the least F
 * of any feasible plan. Writing it needs no native library. Immutable.
 *
 * <p>In a solution, site i, counted from 0, is a head if {@code head_i} is 1. Or else it is a
 * short-range member if {@code near_i}, {@code stray_i} or a variable {@code short_i_…} is; or else
 * a long-range member if {@code served_i} or a variable {@code long_i_…} is; or else asleep.
 */
public final class ExactModel {
  /** The program is built in memory, and its file has some 20 to 40 bytes a link. */
  private static final int MAX_LINKS = 3_000_000;

  /** Each state of a site is a variable and a row: some 150 bytes of the file. */
  private static final int MAX_STATES = 1_000_000;

  /** A format of model files. */
  public enum Format {
    /** The CPLEX LP format. */
    LP,
    /** The free MPS format. */
    MPS
  }

  private final Scope scope;
  private final int fewestHeads;
  private final int mostHeads;

  private ExactModel(Scope scope, int fewestHeads, int mostHeads) {
    this.scope = scope;
    this.fewestHeads = fewestHeads;
    this.mostHeads = mostHeads;
  }

  /**
   * Returns the model of a whole problem.
   *
   * @throws IllegalArgumentException if {@link ExactAlgorithm} refuses the problem, or the field is
   *     too large
   */
  public static ExactModel of(Problem problem) {
    Scope scope = Scope.of(problem);
    Optional<String> excess = scope.excess(MAX_LINKS, MAX_STATES, () -> false);
    checkArgument(excess.isEmpty(), "the field is too large to export: %s", excess.orElse(""));
    return new ExactModel(scope, scope.fewestHeads(), scope.mostHeads());
  }

  /**
   * Returns the model of the plans with exactly so many heads, which is quicker to solve. It is the
   * model of the problem whose constraints require that number.
   *
   * @throws IllegalArgumentException if the problem's constraints allow no such number
   */
  public ExactModel withHeads(int heads) {
    int fewest = scope.fewestHeads();
    int most = scope.mostHeads();
    checkArgument(fewest <= most, "the constraints allow no number of heads");
    checkArgument(
        heads >= fewest && heads <= most,
        "the number of heads must be %s, not %s",
        fewest > 1 && fewest == most ? Integer.toString(most) : "from " + fewest + " to " + most,
        heads);
    return new ExactModel(scope, heads, heads);
  }

  /** Writes the model as ASCII text. */
  public void write(Appendable out, Format format) throws IOException {
    Program program = Formulation.whole(scope, fewestHeads, mostHeads).program();
    switch (format) {
      case LP -> new LpText(program, out).write();
      case MPS -> new MpsText(program, out).write();
    }
  }
}

package org.wsnsap.benchmarks.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;

/**
 * Moves in which a random head hands its role to a member near it. They are drawn beforehand, so
 * that drawing is not timed. Older releases run this class too, so it uses only released API.
 */
public final class HeadMoves implements DoubleSupplier {
  /** A head chooses among so many members in range: on a grid, those of its 5×5 square. */
  private static final int NEAREST = 24;

  private static final int DRAWS = 1 << 16;

  private record Move(int head, int successor) {}

  private final Kernel kernel;
  private final int[] heads = new int[DRAWS];
  private final int[] successors = new int[DRAWS];
  private int turn;

  /** Draws the moves from a plan. */
  public HeadMoves(Field field, Objective objective, Allocation plan) {
    kernel = new Kernel(new Problem(field, objective, Constraints.none()), plan);
    List<Move> moves =
        plan.sites(Mode.HEAD).boxed().flatMap(head -> movesOf(head, field, plan)).toList();
    checkArgument(!moves.isEmpty(), "no head can move: none has a member in range");
    UniformRandomProvider random = new SplitMix64(1L);
    for (int i = 0; i < DRAWS; i++) {
      Move move = moves.get(random.nextInt(moves.size()));
      heads[i] = move.head();
      successors[i] = move.successor();
    }
  }

  private static Stream<Move> movesOf(int head, Field field, Allocation plan) {
    Neighbours neighbours = field.neighbours();
    return IntStream.range(neighbours.first(head), neighbours.end(head))
        .filter(link -> plan.mode(neighbours.site(link)).isMember())
        .boxed()
        .sorted(
            comparingDouble((Integer link) -> neighbours.distance(head, link))
                .thenComparingInt(neighbours::site))
        .limit(NEAREST)
        .map(link -> new Move(head, neighbours.site(link)));
  }

  /** Makes the next move, takes it back, and returns the objective's value in between. */
  @Override
  public double getAsDouble() {
    int i = turn++ & (DRAWS - 1);
    kernel.apply(successors[i], Mode.HEAD);
    kernel.apply(heads[i], Mode.LONG_RANGE);
    double value = kernel.objective();
    kernel.undoTo(0);
    return value;
  }
}

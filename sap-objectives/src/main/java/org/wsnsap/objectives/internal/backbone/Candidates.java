package org.wsnsap.objectives.internal.backbone;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wsnsap.objectives.Problem;

/** Chooses which of the {@link LargestBackbones} a plan takes its heads from. Immutable. */
public final class Candidates {
  private final LargestBackbones backbones;
  private final int minServed;

  public Candidates(Problem problem) {
    backbones = new LargestBackbones(problem, LargestBackbones.components(problem));
    minServed = problem.minServed();
  }

  /**
   * The candidates of one plan.
   *
   * @param heads the sites that may be heads
   * @param servable the sites that those can serve
   */
  public record Choice(BitSet heads, BitSet servable) {}

  /**
   * Returns the choice that comes nearest to the site rules, and then to the coverage. Of several
   * that meet both, it returns the one that holds most of the given heads.
   */
  public Choice near(int[] heads) {
    int[] held = new int[backbones.count()];
    IntStream.of(heads)
        .map(backbones::backboneOf)
        .filter(backbone -> backbone != LargestBackbones.NONE)
        .forEach(backbone -> held[backbone]++);
    int best =
        Collections.max(
            IntStream.range(0, backbones.count()).boxed().toList(),
            Comparator.<Integer>comparingInt(i -> -backbones.rulesBroken(i))
                .thenComparingInt(i -> Math.min(minServed, backbones.served(i)))
                .thenComparingInt(i -> held[i])
                .thenComparingInt(backbones::served));
    BitSet allowed = new BitSet();
    IntStream.of(backbones.heads(best)).forEach(allowed::set);
    return new Choice(allowed, backbones.servedBy(best));
  }
}

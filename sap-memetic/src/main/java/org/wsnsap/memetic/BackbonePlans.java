package org.wsnsap.memetic;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.table.FirstFit;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;

/** Starting plans that have the backbone and the redundancy that a problem asks for. */
final class BackbonePlans implements StartingPlans {
  private final Problem problem;
  private final BackboneBuilder builder;
  private final GreedyPlans plain;

  BackbonePlans(Problem problem) {
    this.problem = problem;
    builder = new BackboneBuilder(problem);
    plain = new GreedyPlans(problem);
  }

  @Override
  public Allocation cover(BooleanSupplier outOfTime) {
    return withinLimits(plain.cover(outOfTime));
  }

  @Override
  public Allocation withinLimits(Allocation found) {
    return plain.withinLimits(builder.complete(headsOf(found)));
  }

  /** Reverses the order in which heads can be dropped, so that each prefix is a backbone too. */
  @Override
  public Order headsByUsefulness(Allocation allocation) {
    int[] dropped = builder.droppingOrder(headsOf(allocation));
    Ints.reverse(dropped);
    BitSet kept = new BitSet();
    allocation.sites(Mode.HEAD).forEach(kept::set);
    Ints.asList(dropped).forEach(kept::clear);
    return new Order(Ints.concat(kept.stream().toArray(), dropped), kept.cardinality());
  }

  @Override
  public Allocation around(int[] heads) {
    return plain.withinLimits(FirstFit.around(problem, IntStream.of(heads)));
  }

  @Override
  public Allocation grow(Allocation allocation, int count) {
    return plain.withinLimits(builder.grow(headsOf(allocation), count));
  }

  private static int[] headsOf(Allocation allocation) {
    return allocation.sites(Mode.HEAD).toArray();
  }
}
